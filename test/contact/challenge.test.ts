import { beforeAll, beforeEach, expect, test } from 'vitest';
import { freePort } from '../support/ports.ts';
import { newToken } from './support/cloudflare.ts';
import { message, useContact } from './support/service.ts';

const rig = useContact();
let service;

beforeAll(async () => {
  service = await rig.start();
});
beforeEach(() => {
  rig.cloudflare.script.length = 0;
});

const replying = (status, body) => (response) =>
  response.writeHead(status).end(typeof body === 'string' ? body : JSON.stringify(body));
const internalError = replying(200, { success: false, 'error-codes': ['internal-error'] });

test.each([
  ['no token', undefined],
  ['a made-up token', 'made-up'],
  ['a token that is not text', [newToken()]],
  ['an overlong token', newToken().padEnd(2049, 'x')],
  ['a token from another site', newToken('other.example')],
])('%s fails the challenge', async (_, token) => {
  const { status, answer } = await service.post(message({ 'cf-turnstile-response': token }));
  expect([status, answer.code]).toEqual([422, 'challenge_failed']);
});

test('a token works once', async () => {
  const fields = message();
  expect([(await service.post(fields)).status, (await service.post(fields)).status]).toEqual([200, 422]);
});

test.each([
  ['HTML', replying(200, '<html>')],
  ['null', replying(200, 'null')],
  ['success as text', replying(200, { success: 'true', hostname: 'blog.example' })],
  ['success without a hostname', replying(200, { success: true })],
  ['success with a failing status', replying(500, { success: true, hostname: 'blog.example' })],
  ['an endless page', replying(200, { success: true, hostname: 'blog.example', cdata: 'x'.repeat(100_000) })],
  ['an internal error', internalError],
  ['a dropped connection', (response) => response.destroy()],
  ['half a reply', (response) => response.write('{"success":true', () => response.destroy())],
  ['silence', () => {}],
])('%s from Cloudflare fails closed', async (_, reply) => {
  rig.cloudflare.script.push(reply, reply);
  const { status, answer } = await service.post(message());
  expect([status, answer.code]).toEqual([503, 'unavailable']);
});

test('only the one message that passed was mailed', async () => {
  const last = message();
  await service.post(last);
  await rig.smtp.mailAbout(last.subject);
  expect(rig.smtp.mails).toHaveLength(2);
});

test('a second attempt repeats the idempotency key, so a spent token still passes', async () => {
  rig.cloudflare.script.push(internalError);
  expect((await service.post(message())).status).toBe(200);
  const [first, second] = rig.cloudflare.calls.slice(-2);
  expect(second).toEqual(first);
});

test('an unreachable Cloudflare fails closed', async () => {
  const offline = await rig.start({ TURNSTILE_VERIFY_URL: `http://127.0.0.1:${await freePort()}/` });
  expect((await offline.post(message())).status).toBe(503);
});

test('a wrong secret is blamed on the settings, and stays out of the log', async () => {
  const wrong = await rig.start({ TURNSTILE_SECRET: 'mistyped' });
  expect((await wrong.post(message())).status).toBe(503);
  await wrong.logged(/check TURNSTILE_SECRET/);
  expect(wrong.log()).not.toContain('mistyped');
});

test('Cloudflare’s test keys work, with a warning', async () => {
  const trial = await rig.start({ TURNSTILE_SECRET: `1x${'0'.repeat(31)}AA` });
  expect((await trial.post(message({ 'cf-turnstile-response': 'XXXX.DUMMY.TOKEN.XXXX' }))).status).toBe(200);
  await trial.logged(/warning: .*test keys/);
  const statusFor = async (target, hostname) => {
    rig.cloudflare.script.push(replying(200, { success: true, hostname }));
    return (await target.post(message())).status;
  };
  expect(await statusFor(trial, 'example.com')).toBe(200);
  expect(await statusFor(trial, 'other.example')).toBe(422);
  expect(await statusFor(service, 'example.com')).toBe(422);
});
