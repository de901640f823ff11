import { randomUUID } from 'node:crypto';
import { request as httpRequest, type IncomingMessage } from 'node:http';
import { request as httpsRequest } from 'node:https';
import { readBody } from './body.ts';
import { parseObject } from './json.ts';
import { messageOf } from './log.ts';

export interface TurnstileSettings {
  secret: string;
  verifyUrl: URL;
  hostnames: string[];
}

/** `failed` means that the visitor should try again; `unknown` means that Cloudflare gave no verdict. */
export type Verdict = { result: 'passed' } | { result: 'failed' | 'unknown'; reason: string; retry?: boolean };

export const MAX_TOKEN_LENGTH = 2048;

/** For both attempts together, and within the time that a shutdown allows. */
const TIMEOUT = 8000;
const REPLY_LIMIT = 16 * 1024;
const ERRORS_NOT_THE_VISITORS = ['missing-input-secret', 'invalid-input-secret', 'bad-request', 'internal-error'];
/** With a test secret, Cloudflare reports one of these instead of the real hostname. It documents only the first. */
const TEST_HOSTNAMES = ['localhost', 'example.com'];

/** Cloudflare's published test secrets. */
export function isTestSecret(secret: string): boolean {
  return /^[123]x0{31}AA$/.test(secret);
}

/** Not `fetch`: loading it would add much to the service's memory. */
async function post(url: URL, body: string, signal: AbortSignal): Promise<{ status: number; text: string }> {
  const request = url.protocol === 'https:' ? httpsRequest : httpRequest;
  const headers = { 'Content-Type': 'application/x-www-form-urlencoded', 'Content-Length': Buffer.byteLength(body) };
  const response = await new Promise<IncomingMessage>((resolve, reject) => {
    request(url, { method: 'POST', headers, signal }, resolve).on('error', reject).end(body);
  });
  const reply = await readBody(response, REPLY_LIMIT);
  if (!reply) response.destroy();
  return { status: response.statusCode ?? 0, text: reply?.toString() ?? '' };
}

function judgeRefusal(errorCodes: unknown): Verdict {
  const codes = Array.isArray(errorCodes) ? errorCodes.map(String) : [];
  const reason = `Cloudflare answered "${codes.join(', ')}"`;
  if (!codes.some((code) => ERRORS_NOT_THE_VISITORS.includes(code))) return { result: 'failed', reason };
  const cure = codes.some((code) => code.endsWith('-secret')) ? '; check TURNSTILE_SECRET' : '';
  return { result: 'unknown', reason: reason + cure, retry: codes.includes('internal-error') };
}

function judge(status: number, text: string, { secret, hostnames }: TurnstileSettings): Verdict {
  const reply = parseObject(text);
  if (reply?.success === false && status < 500) return judgeRefusal(reply['error-codes']);
  const malformed: Verdict = { result: 'unknown', reason: `an unusable reply, status ${status}`, retry: true };
  if (reply?.success !== true || status !== 200) return malformed;
  const namesNoRealHost = reply.hostname === undefined || TEST_HOSTNAMES.includes(String(reply.hostname));
  if (isTestSecret(secret) && namesNoRealHost) return { result: 'passed' };
  if (typeof reply.hostname !== 'string') return malformed;
  if (hostnames.includes(reply.hostname.toLowerCase())) return { result: 'passed' };
  return { result: 'failed', reason: `it was solved on "${reply.hostname}", which is not in SITE_HOSTNAMES` };
}

/** Fails closed: only a well-formed success for one of our hostnames passes. */
export async function verifyToken(token: string, address: string, settings: TurnstileSettings): Promise<Verdict> {
  // The idempotency key lets the second attempt reuse a token that the first may have spent.
  const fields = { secret: settings.secret, response: token, remoteip: address, idempotency_key: randomUUID() };
  const body = new URLSearchParams(fields).toString();
  const deadline = new AbortController();
  const timer = setTimeout(() => deadline.abort(), TIMEOUT);
  const attempt = (): Promise<Verdict> =>
    post(settings.verifyUrl, body, deadline.signal).then(
      ({ status, text }) => judge(status, text, settings),
      (error: unknown) =>
        deadline.signal.aborted
          ? { result: 'unknown', reason: `no reply in ${TIMEOUT / 1000} seconds` }
          : { result: 'unknown', reason: messageOf(error), retry: true },
    );
  try {
    const verdict = await attempt();
    return verdict.result === 'unknown' && verdict.retry ? await attempt() : verdict;
  } finally {
    clearTimeout(timer);
  }
}
