import { setFlagsFromString } from 'node:v8';

const MANY = 200;
const VERY_MANY = 3000;

/**
 * Suits V8's collector to a long run of short-lived syntax trees. A changed flag makes Node compile its modules anew,
 * so a run with little to render is left alone.
 */
export function tuneHeapFor(documents: number): void {
  // V8 takes the parser's tokens for long-lived, and each then keeps its whole document alive until a full collection.
  if (documents >= MANY) setFlagsFromString('--no-allocation-site-pretenuring');
  // With much free memory, it would let the heap grow to four times what is in use.
  if (documents >= VERY_MANY) setFlagsFromString('--heap-growing-percent=50');
}
