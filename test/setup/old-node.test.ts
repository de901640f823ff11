import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { bundleContact } from '../../scripts/bundle/contact.mjs';
import { PROJECT, tempFolder } from '../support/folders.ts';
import { nodeBinary } from '../support/nodes.ts';

const SETTINGS = `# SMTP_URL='commented out'
SMTP_URL='smtps://me:p#a"ss=$x@mail.example.com'\r
CONTACT_FROM="Żółw <form@example.com>" # why
export CONTACT_TO=first@example.com
CONTACT_TO=a@example.com, b@example.com  # both
TURNSTILE_SECRET=''
PORT=1`;
const file = join(tempFolder({ 'contact.env': SETTINGS }), 'contact.env');
const FLAGS = { 18: `--require=${join(PROJECT, 'deploy/old-node.cjs')}`, 20: `--env-file=${file}` };

function evaluate(major, code) {
  const words = [FLAGS[major], '--no-warnings', '--print', `JSON.stringify((${code})())`];
  return JSON.parse(execFileSync(nodeBinary(major), words, { env: { SETTINGS_FILE: file, PORT: '8081' } }));
}

// Debian 12's Node is only ever the host's, and npm has it for Linux.
test.runIf(process.platform === 'linux').each([
  ['reads the settings', () => process.env],
  ['mends broken text', () => 'a\ud83d😀\ude00'.toWellFormed()],
  ['sorts', () => [2, 3, 1].toSorted((a, b) => b - a)],
])('Node 18 %s as Node 20 does', (_name, code) => {
  expect(evaluate(18, code)).toEqual(evaluate(20, code));
});

test.runIf(process.platform === 'linux')(
  'the contact service calls no built-in method that Node 18 lacks',
  async () => {
    const methods = () =>
      'String Array Object Promise RegExp Uint8Array Buffer URL URLSearchParams AbortSignal process'
        .split(' ')
        .flatMap((owner) => [
          ...Object.getOwnPropertyNames(globalThis[owner]).map((name) => `${owner}.${name}(`),
          ...Object.getOwnPropertyNames(globalThis[owner].prototype ?? {}).map((name) => `.${name}(`),
        ]);
    const old = evaluate(18, methods);
    const lacking = evaluate(20, methods).filter((name) => !old.includes(name));
    const { text } = await bundleContact();
    expect(lacking).toContain('.toSpliced(');
    expect(lacking.filter((name) => text.includes(name))).toEqual([]);
  },
);
