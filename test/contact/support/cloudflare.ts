import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';

export const SECRET = 'the-turnstile-secret';
export const newToken = (hostname = 'blog.example') => `solved:${hostname}:${randomUUID()}`;

/** Stands in for siteverify, with its documented replies. Functions pushed to `script` answer first, one a call. */
export async function startCloudflare() {
  const spent = new Map();
  const calls = [];
  const script = [];
  const refusal = (code) => ({ success: false, 'error-codes': [code] });

  function verify({ secret, response: token, idempotency_key: key }) {
    if (secret === `1x${'0'.repeat(31)}AA`) return { success: true, hostname: 'localhost', action: 'test' };
    if (secret !== SECRET) return refusal('invalid-input-secret');
    if (!token.startsWith('solved:')) return refusal('invalid-input-response');
    if (spent.has(token) && spent.get(token) !== key) return refusal('timeout-or-duplicate');
    spent.set(token, key);
    return { success: true, 'error-codes': [], challenge_ts: new Date().toISOString(), hostname: token.split(':')[1] };
  }

  const server = createServer(async (request, response) => {
    const call = Object.fromEntries(new URLSearchParams(await text(request)));
    calls.push(call);
    const reply = JSON.stringify(verify(call));
    (script.shift() ?? (() => response.end(reply)))(response, reply);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const stop = () => server.close().closeAllConnections();
  return { url: `http://127.0.0.1:${server.address().port}/siteverify`, calls, script, stop };
}

/** Answers the page's request for Cloudflare's script with a widget that solves itself, unless `solves` is false. */
export function standInForWidget(page, { solves = true } = {}) {
  const widget = (solves) => {
    const input = Object.assign(document.createElement('input'), { type: 'hidden', name: 'cf-turnstile-response' });
    const solve = () => {
      input.value = '';
      if (solves) setTimeout(() => Object.assign(input, { value: `solved:${location.hostname}:${Math.random()}` }), 50);
    };
    document.querySelector('.cf-turnstile[data-sitekey]').append(input);
    window.resets = 0;
    window.turnstile = { reset: () => solve(window.resets++) };
    solve();
  };
  return page.route('https://challenges.cloudflare.com/**', (route) =>
    route.fulfill({ contentType: 'text/javascript', body: `(${widget})(${solves});` }),
  );
}
