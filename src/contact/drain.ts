import type { IncomingMessage } from 'node:http';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

const COLLECT_EVERY = 1024 * 1024;

setFlagsFromString('--expose-gc');
const collectGarbage: (options: { type: 'minor' }) => void = runInNewContext('gc');

let dropped = 0;

/** Throws away the rest of a body. Its chunks lie outside the heap, where V8 would let tens of megabytes pile up. */
export function drain(request: IncomingMessage): void {
  request.on('data', ({ length }: Buffer) => {
    dropped += length;
    if (dropped < COLLECT_EVERY) return;
    dropped = 0;
    collectGarbage({ type: 'minor' });
  });
}
