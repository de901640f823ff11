// A changed flag makes Node compile its modules anew, so these are only for runs with much to do.
import { setFlagsFromString } from 'node:v8';

/** With much free memory, V8 would let the heap grow to four times what is in use. */
export function limitHeapGrowth(): void {
  setFlagsFromString('--heap-growing-percent=50');
}
