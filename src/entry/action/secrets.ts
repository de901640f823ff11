import { getInput, setSecret } from '@actions/core';
import { INPUTS } from '../options/inputs.ts';

const SECRET_INPUTS = [...INPUTS].filter(([, { secret }]) => secret).map(([name]) => name);

/** The runner masks what it finds whole within one line of the log, so each line of a secret is named apart. */
export function maskSecrets(): void {
  for (const name of SECRET_INPUTS) {
    const value = getInput(name);
    const lines = value.split(/[\r\n]+/).map((line) => line.trim());
    // The rows of a key whose line ends were lost in pasting.
    const rows = value.replace(/\\[rn]/g, ' ').match(/[A-Za-z0-9+/=]{16,}/g) ?? [];
    for (const text of new Set([...lines, ...rows])) if (text) setSecret(text);
  }
}

/** Keeps the secrets from npm, Pagefind and every other program that this one starts. */
export function forgetSecrets(env: NodeJS.ProcessEnv): void {
  for (const name of SECRET_INPUTS) delete env[`INPUT_${name.toUpperCase()}`];
}
