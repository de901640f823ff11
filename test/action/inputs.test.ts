import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { parse } from 'yaml';
import { readInputs } from '../../src/entry/action/inputs.ts';
import { PROJECT } from '../support/folders.ts';

const metadata = parse(readFileSync(join(PROJECT, 'action.yml'), 'utf8'));

function inputsFrom(values) {
  for (const name of Object.keys(metadata.inputs)) vi.stubEnv(`INPUT_${name.toUpperCase()}`, values[name] ?? '');
  return readInputs();
}

describe('inputs', () => {
  afterEach(() => vi.unstubAllEnvs());

  it('reads every input of action.yml, and no other', () => {
    const names = Object.keys(inputsFrom({})).map((key) =>
      key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`),
    );
    expect(names.sort()).toEqual(Object.keys(metadata.inputs).sort());
  });

  it('takes an empty string for the default that action.yml states', () => {
    const defaults = Object.fromEntries(Object.entries(metadata.inputs).map(([name, input]) => [name, input.default]));
    expect(inputsFrom({})).toEqual(inputsFrom({ ...defaults, token: '' }));
  });

  it('keeps the spaces of a passphrase, but not a pasted newline', () => {
    expect(inputsFrom({ 'ssh-passphrase': ' two words \n' }).sshPassphrase).toBe(' two words ');
  });

  it.each([
    ['command', 'upload', 'publish, build, deploy, rollback or status'],
    ['force', 'maybe', 'true or false'],
    ['ssh-port', '70000', 'a whole number from 1 to 65535'],
    ['keep-releases', '0', 'a whole number of 1 or more'],
    ['on-lost-url', 'ignore', 'warn, fail-many or fail'],
    ['base-url', 'example.com', 'an address such as https://example.com'],
    ['repository', 'owner/..', 'a repository as owner/name'],
    ['ref', '--depth=2', 'a branch, a tag, a full commit SHA, or a ref such as refs/pull/1/head'],
  ])('refuses %s: %s', (name, value, expected) => {
    expect(() => inputsFrom({ [name]: value })).toThrow(
      `The input \`${name}\` is "${value}", but must be ${expected}.`,
    );
  });
});
