// src/core/heap.ts
import { setFlagsFromString } from "node:v8";
function expectShortLivedTrees() {
  setFlagsFromString("--no-allocation-site-pretenuring");
}
function limitHeapGrowth() {
  setFlagsFromString("--heap-growing-percent=50");
}

export {
  expectShortLivedTrees,
  limitHeapGrowth
};
