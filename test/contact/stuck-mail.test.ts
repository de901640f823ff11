import { readdirSync, rmSync } from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Courier } from '../../src/contact/courier.ts';
import { healthOf } from '../../src/contact/health.ts';
import { sendMessage } from '../../src/contact/mail.ts';
import { Spool } from '../../src/contact/spool.ts';
import { tempFolder } from '../support/folders.ts';
import { send } from '../support/nginx.ts';
import { freePort } from '../support/ports.ts';
import { message, useContact } from './support/service.ts';
import { smtpError } from './support/smtp.ts';

// Only for the tests that let days pass. The others run the bundled service, with a real mail server.
vi.mock('../../src/contact/mail.ts');

const HOUR = 3_600_000;
const rig = useContact();
const healthz = async ({ port }) => {
  const { status, body } = await send(port, '/healthz');
  return { status, ...JSON.parse(body) };
};
const stored = (hoursAgo = 0) => ({
  ...message(),
  website: '',
  language: 'en',
  receivedAt: new Date(Date.now() - hoursAgo * HOUR).toISOString(),
});
const WELL = { status: 200, ok: true, stuck: false, backlog: 0, oldestSeconds: null, lastCause: null };

test('a refused message shows in the health check and in the next mail, and arrives after a restart', async () => {
  const [first, second, third] = [message(), message(), message()];
  let isOverLimit = true;
  const onMail = ({ subject }) => isOverLimit && smtpError(550, `5.4.5 Daily limit: ${subject}`);
  const smtp = await rig.startSmtp({ onMail });
  const service = await rig.start({ SMTP_URL: smtp.url });
  expect(await healthz(service)).toEqual(WELL);
  await service.post(first);
  await service.logged(/was refused: .* The next attempt is in 900 s/);

  const lastCause = 'the mail server answered DATA with 550 5.4.5';
  const oldestSeconds = expect.any(Number);
  expect(await healthz(service)).toEqual({ ...WELL, stuck: true, backlog: 1, oldestSeconds, lastCause });
  expect(await rig.run(['health'], { PORT: service.port })).toEqual({
    status: 0,
    output: expect.stringMatching(/Mail is stuck: 1 message waits, for \d+ s\.\nLast cause: .* 550 5\.4\.5\./),
  });
  expect(JSON.parse((await rig.run(['health', '--json'], { PORT: service.port })).output).stuck).toBe(true);

  isOverLimit = false;
  await service.post(second);
  expect((await smtp.mailAbout(second.subject)).text).toMatch(/^1 other message waits on your server/);

  await service.stop();
  const restarted = await rig.start(service.env);
  await restarted.logged(/was sent/);
  expect(await healthz(restarted)).toEqual(WELL);
  await restarted.post(third);
  expect((await smtp.mailAbout(third.subject)).text).toMatch(/^Name: /);
  expect(smtp.mails.map(({ subject }) => subject)).toEqual([second.subject, first.subject, third.subject]);
});

test.each([
  [0.5, false],
  [30, true],
])('a message that has waited %d hours: stuck is %s, and the cause names no host', async (hours, stuck) => {
  const SPOOL_DIR = tempFolder({ '1.waiting.json': JSON.stringify({ format: 1, ...stored(hours) }) });
  const service = await rig.start({ SPOOL_DIR, SMTP_URL: `smtp://127.0.0.1:${await freePort()}` });
  await service.logged(/was deferred/);
  expect(await healthz(service)).toEqual({
    ...WELL,
    stuck,
    backlog: 1,
    oldestSeconds: expect.closeTo(hours * 3600, -3),
    lastCause: 'the connection to the mail server failed (ECONNREFUSED)',
  });
});

test('a service that cannot store is unhealthy', async () => {
  const service = await rig.start({ SPOOL_DIR: tempFolder({ '1.damaged.json': '{' }), SPOOL_LIMIT: '1' });
  expect(await healthz(service)).toMatchObject({ status: 503, ok: false, stuck: true, lastCause: 'the spool is full' });
  rmSync(service.env.SPOOL_DIR, { recursive: true });
  expect(await rig.run(['health'], { PORT: service.port })).toEqual({
    status: 1,
    output: expect.stringMatching(/^The service cannot store.*the spool cannot be written \(ENOENT\)/s),
  });
});

test('a refused origin is logged by its hostname, at most 60 times an hour', async () => {
  const service = await rig.start();
  const headers = { Origin: 'https://www.blog.example:8443' };
  for (let count = 0; count < 70; count++) await service.post({}, { headers });
  const { output } = await service.stop();
  expect(output.match(/its origin, "www\.blog\.example", is not in SITE_HOSTNAMES/g)).toHaveLength(60);
});

/** A courier with one message and a clock of its own. `times` has the hour of each attempt. */
function startCourier(answerAt, { readOnly = false } = {}) {
  vi.useFakeTimers();
  for (const method of ['log', 'error']) vi.spyOn(console, method).mockImplementation(() => {});
  const spool = new Spool(tempFolder(), 10);
  const id = spool.add(stored());
  const fail = () => {
    throw new Error('EROFS: read-only file system');
  };
  const faults = readOnly ? ['mark', 'remove'].map((method) => vi.spyOn(spool, method).mockImplementation(fail)) : [];
  const times = [];
  const start = Date.now();
  sendMessage.mockImplementation(async () => {
    times.push((Date.now() - start) / HOUR);
    return { result: answerAt(times.at(-1)), reason: '' };
  });
  const courier = new Courier(spool, {});
  courier.start();
  onTestFinished(async () => {
    await courier.stop();
    vi.useRealTimers();
    vi.restoreAllMocks();
  });
  return {
    id,
    spool,
    times,
    health: () => healthOf(spool, courier),
    files: () => readdirSync(spool.folder),
    pass: (hours) => vi.advanceTimersByTimeAsync(hours * HOUR),
    mendDisk: () => faults.map((fault) => fault.mockRestore()),
  };
}

test('a message that meets a daily limit is sent the next day', async () => {
  const { times, files, pass } = startCourier((hour) => (hour < 24 ? 'refused' : 'sent'));
  await pass(48);
  expect(times).toEqual([0, 0.25, 0.75, 1.75, 3.75, 7.75, 13.75, 19.75, 25.75]);
  expect(files()).toEqual([]);
});

test('after five days of refusals a message is only kept, until resend puts it back in the queue', async () => {
  const { id, spool, times, health, pass } = startCourier((hour) => (hour < 130 ? 'refused' : 'sent'));
  await pass(130);
  expect([times.length, times.at(-1)]).toEqual([25, 121.75]);
  expect(health()).toMatchObject({ ok: true, stuck: true, backlog: 1, oldestSeconds: 130 * 3600 });
  spool.mark({ id, state: 'refused' }, 'waiting');
  await pass(0.1);
  expect(health().backlog).toBe(0);
});

test('on a read-only disk a mail is sent once, and its file is removed when the disk is mended', async () => {
  const { times, files, health, pass, mendDisk } = startCourier(() => 'sent', { readOnly: true });
  await pass(5);
  expect([files().length, health().backlog]).toEqual([1, 0]);
  mendDisk();
  await pass(0.3);
  expect([times, files()]).toEqual([[0], []]);
});

test('on a read-only disk a refused message is tried no faster', async () => {
  const { times, pass } = startCourier(() => 'refused', { readOnly: true });
  await pass(1);
  expect(times).toEqual([0, 0.25, 0.75]);
});
