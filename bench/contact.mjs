// The contact service's memory through 10,000 bad requests, and whether a good one gets through afterwards.
// Usage: node bench/contact.mjs [PATH_TO_CONTACT_JS]. Linux only; everything stays on loopback.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { request } from 'node:http';
import { createServer } from 'node:https';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { SMTPServer } from 'smtp-server';

const REQUESTS = 10_000;
const CONCURRENCY = 32;
/** Taken from the image's command line, so that this measures the service as it is deployed. */
const HEAP_LIMIT = readFileSync(join(import.meta.dirname, '../deploy/Dockerfile'), 'utf8').match(/--max-[\w-]+=\d+/g);
const deadline = AbortSignal.timeout(300_000);

const fields = { name: 'A Reader', email: 'reader@example.org', subject: 'Hello', message: 'Zażółć gęślą jaźń.' };
const json = (changes) => JSON.stringify({ ...fields, 'cf-turnstile-response': 'bad', ...changes });
const FORM = { 'Content-Type': 'application/x-www-form-urlencoded' };
const BAD_REQUESTS = [
  { body: json({ email: 'typo' }) },
  { body: json() },
  { body: json({ message: 'ż'.repeat(5000) }) },
  { body: json({ extra_note: 'Buy now' }) },
  { body: '{"name":'.repeat(5000) },
  { body: `message=${'%C5%BC'.repeat(12_000)}`, headers: FORM },
  { body: '--b\r\n'.repeat(200), headers: { 'Content-Type': 'multipart/form-data; boundary=b' } },
  { body: 'x'.repeat(200_000) },
  { body: json(), headers: { Origin: 'https://other.example' } },
  { method: 'GET' },
];

async function listen(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return (server.server ?? server).address().port;
}

/** A new connection each time, as nginx makes. Every client has its own address, which fills the rate limiter. */
function send(port, client, { method = 'POST', headers, body }) {
  const address = `2001:db8:${client.toString(16)}::1`;
  const all = { 'Content-Type': 'application/json', 'X-Forwarded-For': address, ...headers };
  return new Promise((resolve, reject) => {
    request({ host: '127.0.0.1', port, path: '/api/contact', method, headers: all, agent: false }, (response) => {
      response.resume().on('end', () => resolve(response.statusCode));
    })
      .on('error', reject)
      .end(body);
  });
}

async function flood(port) {
  const statuses = {};
  let sent = 0;
  const worker = async () => {
    while (sent < REQUESTS && !deadline.aborted) {
      const client = ++sent;
      const status = await send(port, client, BAD_REQUESTS[client % BAD_REQUESTS.length]);
      statuses[status] = (statuses[status] ?? 0) + 1;
    }
  };
  await Promise.all(Array.from({ length: CONCURRENCY }, worker));
  return statuses;
}

function megabytes(pid, name) {
  const kibibytes = new RegExp(`${name}:\\s+(\\d+)`).exec(readFileSync(`/proc/${pid}/status`, 'utf8'))[1];
  return Math.round((kibibytes * 1024) / 1e5) / 10;
}

/** The real verification goes over TLS, which takes memory too. */
function makeCertificate(folder) {
  const [key, cert] = [join(folder, 'key.pem'), join(folder, 'cert.pem')];
  const flags = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=bench -addext'.split(' ');
  execFileSync('openssl', [...flags, 'subjectAltName=IP:127.0.0.1', '-keyout', key, '-out', cert], { stdio: 'ignore' });
  return { key: readFileSync(key), cert: readFileSync(cert) };
}

const folder = mkdtempSync(join(tmpdir(), 'site-action-bench-'));
const cloudflare = createServer(makeCertificate(folder), async (call, response) => {
  const success = new URLSearchParams(await text(call)).get('response') === 'good';
  const details = success ? { hostname: 'blog.example' } : { 'error-codes': ['invalid-input-response'] };
  response.end(JSON.stringify({ success, ...details }));
});
const smtp = new SMTPServer({
  authOptional: true,
  disableReverseLookup: true,
  logger: false,
  onData: (stream, _, done) => stream.resume().on('end', () => done(void smtp.emit('mail'))),
});
const program = process.argv[2] ?? join(import.meta.dirname, '../dist/contact.js');
const service = spawn(process.execPath, [...HEAP_LIMIT, program], {
  signal: deadline,
  stdio: ['ignore', 'pipe', 'inherit'],
  env: {
    PORT: '0',
    SMTP_URL: `smtp://127.0.0.1:${await listen(smtp)}`,
    TURNSTILE_VERIFY_URL: `https://127.0.0.1:${await listen(cloudflare)}/`,
    TURNSTILE_SECRET: 'secret',
    CONTACT_TO: 'owner@example.com',
    CONTACT_FROM: 'form@example.com',
    SITE_HOSTNAMES: 'blog.example',
    SPOOL_DIR: join(folder, 'spool'),
    NODE_EXTRA_CA_CERTS: join(folder, 'cert.pem'),
  },
});

try {
  const [greeting] = await once(service.stdout, 'data', { signal: deadline });
  service.stdout.resume();
  const port = Number(/:(\d+)\.$/m.exec(greeting)[1]);
  const atStart = megabytes(service.pid, 'VmRSS');
  const started = performance.now();
  const statuses = await flood(port);
  const seconds = ((performance.now() - started) / 1000).toFixed(1);
  const mailed = once(smtp, 'mail', { signal: deadline });
  const good = await send(port, 0, { body: json({ 'cf-turnstile-response': 'good' }) });
  if (good === 200) await mailed;
  const peak = megabytes(service.pid, 'VmHWM');
  console.log(`Node ${process.version}: ${REQUESTS} bad requests, ${CONCURRENCY} at a time, in ${seconds} s`);
  console.log('Answers by status:', statuses);
  console.log(`Resident memory: ${atStart} MB at start, ${peak} MB at its peak`);
  console.log(`A good message afterwards: ${good === 200 ? 'accepted and mailed' : `refused with ${good}`}`);
  if (good !== 200) process.exitCode = 1;
} finally {
  if (service.kill()) await once(service, 'exit');
  smtp.close();
  cloudflare.close();
  rmSync(folder, { recursive: true, force: true });
}
