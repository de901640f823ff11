import { closeSync, openSync, readSync } from 'node:fs';

const PICTURE_NAME = /\.(?:jpe?g|png|gif|webp|avif)$/i;
/** In hex. The name need not match the format. */
const PICTURE_START = /^(?:ffd8ff|89504e47|47494638|52494646.{8}57454250|.{8}66747970)/;

/** False for a picture that is empty or is really an error page, which would stop the build. */
export function isIntact(path: string, name: string): boolean {
  if (!PICTURE_NAME.test(name)) return true;
  const start = Buffer.alloc(12);
  const descriptor = openSync(path, 'r');
  try {
    readSync(descriptor, start);
  } finally {
    closeSync(descriptor);
  }
  return PICTURE_START.test(start.toString('hex'));
}
