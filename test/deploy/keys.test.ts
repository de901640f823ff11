import { execFileSync } from 'node:child_process';
import { generateKeyPairSync } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { isTrusted, pinsFor } from '../../src/deploy/ssh/known-hosts.ts';
import { parsePrivateKey } from '../../src/deploy/ssh/private-key.ts';
import { tempFolder } from '../support/folders.ts';
import { makeKey, startSshd } from '../support/sshd.ts';
import { failureOf, releases, remoteHost } from './helpers.ts';

const sshd = await startSshd();
afterAll(() => sshd.stop());

const PASSPHRASE = 'correct horse';
const newKey = (...flags) => makeKey(join(tempFolder(), 'key'), '-a', '1', ...flags);
const blobOf = ({ publicKey }) => Buffer.from(publicKey.split(' ')[1], 'base64');

function ed25519Pkcs8(encryption) {
  const pair = generateKeyPairSync('ed25519');
  const point = Buffer.from(pair.publicKey.export({ format: 'jwk' }).x, 'base64url');
  const blob = Buffer.concat([Buffer.from('\0\0\0\x0bssh-ed25519\0\0\0\x20'), point]);
  const text = pair.privateKey.export({ type: 'pkcs8', format: 'pem', ...encryption });
  return { text, publicKey: `ssh-ed25519 ${blob.toString('base64')}` };
}

const RSA = ['-t', 'rsa', '-b', '2048'];
const KEYS = {
  'OpenSSH Ed25519': newKey(),
  'OpenSSH RSA': newKey(...RSA),
  'OpenSSH ECDSA with a passphrase': newKey('-t', 'ecdsa', '-N', PASSPHRASE),
  'PEM ECDSA': newKey('-t', 'ecdsa', '-m', 'PEM'),
  'PEM RSA with a passphrase': newKey(...RSA, '-m', 'PEM', '-N', PASSPHRASE),
  'PKCS#8 RSA': newKey(...RSA, '-m', 'PKCS8'),
  'PKCS#8 ECDSA with a passphrase': newKey('-t', 'ecdsa', '-b', '384', '-m', 'PKCS8', '-N', PASSPHRASE),
  'PKCS#8 Ed25519': ed25519Pkcs8(),
  'PKCS#8 Ed25519 with a passphrase': ed25519Pkcs8({ cipher: 'aes-256-cbc', passphrase: PASSPHRASE }),
};

const PASTES = [
  (text) => text.trim(),
  (text) => text.replaceAll('\n', '\r\n'),
  (text) => text.replaceAll('\n', ' '),
  (text) => text.replaceAll('\n', ''),
  (text) => text.replaceAll('\n', '\\n'),
  (text) => `"${text.replaceAll('\n', '\\r\\n')}"`,
  (text) => `\uFEFF\n${text.replace(/^/gm, '    ')}`,
  (text) => Buffer.from(text).toString('base64'),
];

describe('a private key', () => {
  test.each(Object.entries(KEYS))('is read however it was pasted, and logs in: %s', async (_name, key) => {
    for (const paste of PASTES)
      expect(parsePrivateKey(paste(key.text), PASSPHRASE).getPublicSSH()).toEqual(blobOf(key));
    sshd.authorize(key.publicKey);
    expect(await releases({ ...remoteHost(sshd), sshKey: key.text, sshPassphrase: PASSPHRASE })).toEqual([]);
  });

  const plain = KEYS['OpenSSH Ed25519'];
  const locked = Object.entries(KEYS).filter(([name]) => name.includes('passphrase'));
  test.each([
    ['nothing', ' \n', undefined, '`ssh-key` is empty. If it comes from a secret'],
    ['a public key', plain.publicKey, undefined, 'is a public key. Give the private key'],
    ['a PuTTY key', 'PuTTY-User-Key-File-3: ssh-ed25519\nEncryption: none\n', undefined, 'Export OpenSSH key'],
    ['a file name', '~/.ssh/id_ed25519', undefined, 'is not a private key'],
    ['half a key', plain.text.slice(0, 200), undefined, 'is cut short'],
    ['a key that lacks a line', plain.text.split('\n').toSpliced(3, 1).join('\n'), undefined, 'is damaged'],
    ...locked.map(([name, { text }]) => [`${name}, but none`, text, undefined, 'Give it as `ssh-passphrase`']),
    ...locked.map(([name, { text }]) => [`${name}, and a wrong one`, text, 'wrong guess', 'does not unlock']),
  ])('gets a cure that quotes no secret, given %s', async (_name, sshKey, sshPassphrase, cure) => {
    const said = await failureOf(releases({ ...remoteHost(sshd), sshKey, sshPassphrase }));
    expect(said).toContain(cure);
    expect(said).not.toMatch(/wrong guess|[A-Za-z\d+/]{30}/);
  });
});

describe('known hosts', () => {
  const [key, other] = [KEYS['OpenSSH Ed25519'], KEYS['OpenSSH RSA']];
  const trusts = (text, port = 22, host = 'pi.example') => isTrusted(pinsFor(text, { host, port }), blobOf(key));

  function hashed(line) {
    const file = join(tempFolder({ hosts: `${line}\n` }), 'hosts');
    execFileSync('ssh-keygen', ['-H', '-f', file], { stdio: 'ignore' });
    return readFileSync(file, 'utf8');
  }

  test.each([
    ['a plain line', `pi.example ${key.publicKey} a comment`, 22],
    ['a list of names in another case', `192.0.2.7,PI.example ${key.publicKey}`, 22],
    ['a wildcard', `*.example ${key.publicKey}`, 22],
    ['a port', `[pi.example]:2222 ${key.publicKey}`, 2222],
    ['a line without the port', `pi.example ${key.publicKey}`, 2222],
    ['a hashed name', hashed(`pi.example ${key.publicKey}`), 22],
    ['a hashed name with a port', hashed(`[pi.example]:2222 ${key.publicKey}`), 2222],
    [
      'ssh-keyscan output with CRLF',
      `# pi.example:22 SSH-2.0\r\npi.example ${other.publicKey}\r\npi.example ${key.publicKey}\r\n`,
      22,
    ],
    ['lines joined by spaces', `pi.example ${other.publicKey} pi.example ${key.publicKey}`, 22],
    ['lines joined by \\n', `pi.example ${other.publicKey}\\npi.example ${key.publicKey}`, 22],
    ["the host's .pub file", `${key.publicKey} root@pi`, 22],
    ['a fingerprint', key.fingerprint, 22],
    ['what ssh-keygen -l prints', `256 ${key.fingerprint} root@pi (ED25519)`, 22],
  ])('trust %s', (_name, text, port) => {
    expect(trusts(text, port)).toBe(true);
  });

  test.each([
    ['nothing', ''],
    ['another key', `pi.example ${other.publicKey}\n${other.fingerprint}`],
    ["another host's line", `other.example ${key.publicKey}`],
    ["another host's hashed line", hashed(`other.example ${key.publicKey}`)],
    ['a name that only looks alike', `pixexample ${key.publicKey}`],
    ["another port's line", `[pi.example]:2222 ${key.publicKey}`],
    ['an excluded name', `*.example,!pi.example ${key.publicKey}`],
    ['a line that is commented out', `# pi.example ${key.publicKey} ${key.fingerprint}`],
    ['a certificate authority', `@cert-authority *.example ${key.publicKey}`],
    ['a revoked key', `pi.example ${key.publicKey}\n@revoked * ${key.publicKey}`],
  ])('do not trust %s', (_name, text) => {
    expect(trusts(text)).toBe(false);
  });
});
