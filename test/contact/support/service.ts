import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { join } from 'node:path';
import { afterAll, beforeAll } from 'vitest';
import { bundleContact } from '../../../scripts/bundle/contact.mjs';
import { tempFolder } from '../../support/folders.ts';
import { send } from '../../support/nginx.ts';
import { until } from '../../support/ports.ts';
import { newToken, SECRET, startCloudflare } from './cloudflare.ts';
import { startSmtp } from './smtp.ts';

/** A sound message with a subject of its own and a fresh token. */
export function message(changes = {}) {
  return {
    name: 'A Reader',
    email: 'reader@example.org',
    subject: `About ${randomUUID()}`,
    message: 'Words that only the owner should read.',
    'cf-turnstile-response': newToken(),
    ...changes,
  };
}

export async function post(port, fields, { path = '/api/contact', headers, body = JSON.stringify(fields) } = {}) {
  const options = { method: 'POST', headers: { 'Content-Type': 'application/json', ...headers }, body };
  const response = await send(port, path, options);
  return { ...response, answer: response.headers['content-type']?.includes('json') && JSON.parse(response.body) };
}

export function settingsFor({ smtp, cloudflare }) {
  return {
    SMTP_URL: smtp.url,
    CONTACT_TO: 'owner@example.com',
    CONTACT_FROM: 'Blog <form@example.com>',
    TURNSTILE_SECRET: SECRET,
    TURNSTILE_VERIFY_URL: cloudflare.url,
    SITE_HOSTNAMES: 'blog.example,127.0.0.1',
  };
}

/** Gives a test file the bundled service, a mail server and Cloudflare's stand-in, and stops all that it started. */
export function useContact() {
  const children = [];
  const servers = [];
  let program;

  function launch(words, changes, node = process.execPath) {
    const env = { ...settingsFor(rig), PORT: '0', RATE_LIMIT: '10000', SPOOL_DIR: tempFolder(), ...changes };
    const child = spawn(node, [program, ...words], { env });
    children.push(child);
    let output = '';
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (chunk) => {
        output += chunk;
      });
    }
    return { child, env, log: () => output, ended: once(child, 'close').then(([status]) => ({ status, output })) };
  }

  const rig = {
    run: (words, changes) => launch(words, changes).ended,
    async start(changes, node?) {
      const { child, env, log, ended } = launch([], changes, node);
      const logged = (pattern) => until(() => pattern.exec(log()), `${pattern} in the log`);
      const early = ended.then(({ output }) => Promise.reject(new Error(`The service stopped: ${output}`)));
      const port = Number((await Promise.race([logged(/Listening on .*:(\d+)/), early]))[1]);
      const stop = (signal = 'SIGTERM') => {
        child.kill(signal);
        return ended;
      };
      return { port, env, log, logged, stop, post: (fields, options) => post(port, fields, options) };
    },
    async startSmtp(options) {
      const smtp = await startSmtp(options);
      servers.push(smtp);
      return smtp;
    },
  };

  beforeAll(async () => {
    program = join(tempFolder({ 'contact.js': (await bundleContact()).text }), 'contact.js');
    rig.smtp = await rig.startSmtp();
    rig.cloudflare = await startCloudflare();
    servers.push(rig.cloudflare);
  });
  afterAll(async () => {
    for (const child of children) child.kill('SIGKILL');
    await Promise.all(servers.map((server) => server.stop()));
  });
  return rig;
}
