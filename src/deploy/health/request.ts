import { once } from 'node:events';
import { type IncomingMessage, request } from 'node:http';
import { isIP } from 'node:net';
import type { Duplex } from 'node:stream';
import { connect as connectTls } from 'node:tls';
import { failure } from '../../core/problems.ts';
import { excerpt } from '../host/causes.ts';
import type { Host } from '../host/host.ts';
import { ignore } from '../host/link.ts';
import { call } from '../host/shell.ts';
import { within } from '../timeouts.ts';

const REQUEST_SECONDS = 6;
const BODY_LIMIT = 8192;
const NO_SUCH_COMMAND = 127;

export interface Answer {
  status: number;
  header(name: string): string | undefined;
  /** Cut off near `BODY_LIMIT`. */
  body: string;
}

/** One GET from the host's side, following no redirect: through a forwarded port, or else by curl or wget there. */
export async function requestFromHost(host: Host, url: URL, signal?: AbortSignal): Promise<Answer> {
  const name = url.hostname.replace(/^\[|\]$/g, '');
  const isSecure = url.protocol === 'https:';
  const inTime = <T>(work: Promise<T>): Promise<T> =>
    within(REQUEST_SECONDS, work, () => new Error('timed out'), signal);
  const socket = await inTime(host.link.dial(name, Number(url.port) || (isSecure ? 443 : 80)));
  if (!socket) return fetchByCommand(host, url);
  const stream = isSecure ? connectTls({ socket, host: name, servername: isIP(name) ? undefined : name }) : socket;
  try {
    return await inTime(get(stream.on('error', ignore), url));
  } finally {
    stream.destroy();
    socket.destroy();
  }
}

async function get(stream: Duplex, url: URL): Promise<Answer> {
  const headers = { host: url.host, 'user-agent': 'site-action', connection: 'close' };
  const sent = request({ createConnection: () => stream, path: url.pathname + url.search, headers }).on(
    'error',
    ignore,
  );
  const [response] = (await once(sent.end(), 'response')) as [IncomingMessage];
  let body = '';
  for await (const chunk of response) {
    body += chunk;
    if (body.length > BODY_LIMIT) break;
  }
  return { status: response.statusCode ?? 0, header: (name) => response.headers[name.toLowerCase()]?.toString(), body };
}

async function fetchByCommand(host: Host, url: URL): Promise<Answer> {
  const { status, output } = await host.attempt(call('fetch', url.href));
  if (status === NO_SUCH_COMMAND) {
    throw failure(
      'The health check cannot run: the key may not forward ports, and the host has neither curl nor wget.',
      'Install curl on the host. The switch was undone.',
    );
  }
  // wget indents the head, and puts no empty line after it.
  const [, code, head = '', body = ''] =
    /^ *HTTP\/[\d.]+ (\d{3}).*\r?\n((?: *[\w-]+:.*\r?\n)*)([\s\S]*)/m.exec(output.toString()) ?? [];
  if (!code) throw new Error(excerpt(output.toString()) || 'no answer');
  return { status: Number(code), header: (name) => new RegExp(`^ *${name}: *(.*)`, 'im').exec(head)?.[1], body };
}
