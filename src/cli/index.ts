#!/usr/bin/env node
import { interruptSignal } from '../interface/interrupt.ts';
import { run } from './run.ts';

// A reader such as `head` may close the pipe early, which must not stop a deploy half way.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});

process.exitCode = await run(process.argv.slice(2), {
  env: process.env,
  stdout: process.stdout,
  stderr: process.stderr,
  signal: interruptSignal(),
});
