import module from 'node:module';
import { join } from 'node:path';

/** Keeps the compiled code of the modules loaded after this call, on Node 22.8 and later. It never fails. */
export function keepCompiledCode(cacheFolder: string): void {
  const { enableCompileCache } = module as { enableCompileCache?: (folder: string) => unknown };
  enableCompileCache?.(join(cacheFolder, 'compiled'));
}
