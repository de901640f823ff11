#!/usr/bin/env node
import { userCacheFolder } from '../../core/native/cache-folder.ts';
import { keepCompiledCode } from '../process/compile-cache.ts';
import { interruptSignal } from '../process/interrupt.ts';

// A reader such as `head` may close the pipe early, which must not stop a deploy half way.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});

const args = process.argv.slice(2);
if (!args.includes('--no-cache')) keepCompiledCode(userCacheFolder(process.env));
const { run } = await import('./run.ts');

process.exitCode = await run(args, {
  env: process.env,
  stdout: process.stdout,
  stderr: process.stderr,
  signal: interruptSignal(),
});
