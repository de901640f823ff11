import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { serviceSettings } from '../../src/contact/settings.ts';
import { Variables } from '../../src/contact/variables.ts';
import { tempFolder } from '../support/folders.ts';
import { freePort } from '../support/ports.ts';
import { settingsFor, useContact } from './support/service.ts';

const rig = useContact();
const read = (changes) => Variables.read({ ...settingsFor(rig), SPOOL_DIR: 'spool', ...changes }, serviceSettings);

test('all the missing settings are named in one start', async () => {
  const names = ['SMTP_URL', 'CONTACT_TO', 'CONTACT_FROM', 'SPOOL_DIR', 'TURNSTILE_SECRET', 'SITE_HOSTNAMES'];
  const { status, output } = await rig.run([], Object.fromEntries(names.map((name) => [name, ''])));
  expect(status).toBe(1);
  expect(output.match(/^\w+(?= is not set\. Give )/gm)).toEqual(names);
});

test.each([
  ['PORT', '80a', 'PORT is "80a". Give a whole number from 0 to 65535.'],
  ['SMTP_URL', 'mail.example.com:587', 'SMTP_URL is not an smtp:// or smtps:// URL.'],
  ['SMTP_URL', 'smtp://user:12#hidden@mail.example.com', 'SMTP_URL is not an smtp:// or smtps:// URL.'],
  ['SMTP_URL', 'smtp://user:hidden%@mail.example.com', 'SMTP_URL has a stray % sign.'],
  ['SMTP_URL', 'smtp://user@mail.example.com', 'SMTP_URL needs both a user and a password'],
  ['SMTP_URL', 'smtp://user:hidden@mail.example.com?debug=true', 'SMTP_URL may have only these parameters'],
  ['CONTACT_TO', 'owner', 'CONTACT_TO is "owner".'],
  ['CONTACT_TO', 'a@example.com b@example.com', 'CONTACT_TO is "a@example.com b@example.com".'],
  ['CONTACT_FROM', 'a@example.com, b@example.com', 'CONTACT_FROM has several addresses.'],
  ['SITE_HOSTNAMES', '*.example.com', 'SITE_HOSTNAMES has "*.example.com".'],
  ['TURNSTILE_VERIFY_URL', 'verify', 'TURNSTILE_VERIFY_URL is not an http:// or https:// URL.'],
  ['TURNSTILE_SECRET_FILE', 'secret', 'TURNSTILE_SECRET and TURNSTILE_SECRET_FILE are both set.'],
  ['TRUSTED_PROXIES', '10.0.0.0/33', 'TRUSTED_PROXIES has "10.0.0.0/33"'],
])('%s=%s is refused, without showing a password', (name, value, expected) => {
  expect(() => read({ [name]: value })).toThrow(expected);
  expect(() => read({ [name]: value })).not.toThrow('hidden');
});

test('a secret may come from a file, however it was saved', () => {
  const file = join(tempFolder({ secret: '\uFEFFfrom-a-file\r\n' }), 'secret');
  expect(read({ TURNSTILE_SECRET: '', TURNSTILE_SECRET_FILE: file }).turnstile.secret).toBe('from-a-file');
  expect(() => read({ SMTP_URL: '', SMTP_URL_FILE: `${file}x` })).toThrow('SMTP_URL cannot be read from SMTP_URL_FILE');
});

test('hostnames are taken as people paste them', () => {
  const { hostnames } = read({ SITE_HOSTNAMES: 'https://Example.com/, localhost:8080 żółw.example' }).turnstile;
  expect(hostnames).toEqual(['example.com', 'localhost', 'xn--w-uga1v8h.example']);
});

test('a spool that cannot be written, or a port that is taken, stops the start', async () => {
  const spool = await rig.run([], { SPOOL_DIR: join(tempFolder({ file: '' }), 'file/spool') });
  expect(spool).toEqual({ status: 1, output: expect.stringMatching(/^SPOOL_DIR cannot be used: /) });
  const port = await rig.run([], { PORT: new URL(rig.cloudflare.url).port });
  expect(port).toEqual({ status: 1, output: expect.stringMatching(/^HOST and PORT cannot be used: .*EADDRINUSE/) });
});

test('an unknown command shows the usage, and health fails when nothing listens', async () => {
  expect(await rig.run(['lsit'])).toEqual({ status: 2, output: expect.stringContaining('Usage:') });
  expect((await rig.run(['health'], { PORT: await freePort() })).status).toBe(1);
});

describe('test-mail', () => {
  let certificate;
  let trusted;

  beforeAll(() => {
    const [key, cert] = ['key.pem', 'cert.pem'].map((name) => join(tempFolder(), name));
    const request = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=mail';
    const files = ['-addext', 'subjectAltName=IP:127.0.0.1', '-keyout', key, '-out', cert];
    execFileSync('openssl', [...request.split(' '), ...files], { stdio: 'ignore' });
    certificate = { key: readFileSync(key), cert: readFileSync(cert) };
    trusted = { NODE_EXTRA_CA_CERTS: cert };
  });

  test('reaches every recipient through a server with no TLS and no login', async () => {
    const smtp = await rig.startSmtp({ disabledCommands: ['STARTTLS', 'AUTH'] });
    const settings = { SMTP_URL: smtp.url, CONTACT_TO: 'a@example.com, Editor <b@example.com>', SPOOL_DIR: '' };
    expect((await rig.run(['test-mail'], settings)).status).toBe(0);
    expect(smtp.mails[0].recipients).toEqual(['a@example.com', 'b@example.com']);
  });

  test.each(['smtp', 'smtps'])('logs in over TLS with %s://', async (scheme) => {
    const smtp = await rig.startSmtp({ ...certificate, secure: scheme === 'smtps' });
    const SMTP_URL = `${scheme}://me@example.com:p%2F%23ss@${smtp.address}`;
    expect((await rig.run(['test-mail'], { SMTP_URL, ...trusted })).status).toBe(0);
    expect(smtp.logins).toEqual([{ username: 'me@example.com', password: 'p/#ss', secure: true }]);
  });

  test.each([
    ['that offers no TLS', { disabledCommands: ['STARTTLS'], allowInsecureAuth: true }],
    ['whose certificate is unknown', {}],
  ])('gives no password to a server %s, whatever the URL says', async (_, options) => {
    const smtp = await rig.startSmtp({ ...certificate, ...options });
    const SMTP_URL = `smtp://me:hidden@${smtp.address}?ignoreTLS=true&requireTLS=false`;
    const { status, output } = await rig.run(['test-mail'], { SMTP_URL });
    expect([status, smtp.logins, smtp.mails]).toEqual([1, [], []]);
    expect(output).toMatch(/STARTTLS|certificate/);
  });
});
