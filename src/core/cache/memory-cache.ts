import { type OutputFile, outputFile } from '../build.ts';
import type { Cache } from './types.ts';

/** A cache that ends with the process. */
export function memoryCache(): Cache {
  const values = new Map<string, Buffer>();
  const files = new Map<string, OutputFile>();
  return {
    get: (key) => JSON.parse(values.get(key)?.toString() ?? '[]')[0],
    set: (key, value) => void values.set(key, Buffer.from(JSON.stringify([value]))),
    has: (key) => values.has(key),
    getBytes: (key) => values.get(key),
    setBytes: (key, bytes) => void values.set(key, Buffer.from(bytes)),
    getFile: (key) => files.get(key),
    setFile(key, content) {
      const bytes = Buffer.from(content);
      const file = outputFile(bytes);
      values.set(key, bytes);
      files.set(key, file);
      return file;
    },
  };
}
