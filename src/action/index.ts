import { keepCompiledCode } from '../interface/compile-cache.ts';
import { interruptSignal } from '../interface/interrupt.ts';
import { toolCacheFolder } from '../native/cache-folder.ts';

const signal = interruptSignal();
keepCompiledCode(toolCacheFolder(process.env));
const { run } = await import('./main.ts');

const status = await run(signal);
// A request to the cache service that was given up on must not keep the step running.
process.stdout.write('', () => process.exit(status));
