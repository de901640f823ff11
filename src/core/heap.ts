// A changed flag makes Node compile its modules anew, so these are only for runs with much to do.
import { setFlagsFromString } from 'node:v8';

/** V8 takes a parser's tokens for long-lived, and each then keeps its whole tree alive until a full collection. */
export function expectShortLivedTrees(): void {
  setFlagsFromString('--no-allocation-site-pretenuring');
}

/** With much free memory, V8 would let the heap grow to four times what is in use. */
export function limitHeapGrowth(): void {
  setFlagsFromString('--heap-growing-percent=50');
}
