// The tests' runner, GitHub and sshd, made to run outside vitest.
import { join, resolve } from 'node:path';
import { importTypeScript } from '../../scripts/import-typescript.mjs';

export const PROJECT = resolve(import.meta.dirname, '../..');

process.env.NODE_24_BINARY ??= join(PROJECT, `test/nodes/node_modules/node-24-linux-${process.arch}/bin/node`);
const load = (name) =>
  importTypeScript(`test/support/${name}.ts`, { vitest: join(import.meta.dirname, 'after-all.mjs') });

export const { startGitHub } = await load('github');
export const { git } = await load('git');
export const { nodeBinary } = await load('nodes');
export const { makeRunner } = await load('runner');
export const { startSshd } = await load('sshd');
