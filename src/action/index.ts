import { keepCompiledCode } from '../interface/compile-cache.ts';
import { interruptSignal } from '../interface/interrupt.ts';
import { toolCacheFolder } from '../native/cache-folder.ts';

const signal = interruptSignal();
keepCompiledCode(toolCacheFolder(process.env));
const { run } = await import('./main.ts');

process.exitCode = await run(signal);
// A cache transfer cannot be stopped, and must not outlast a cancelled step.
if (signal.aborted) process.exit();
