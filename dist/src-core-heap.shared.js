// src/core/heap.ts
import { setFlagsFromString } from "node:v8";
function limitHeapGrowth() {
  setFlagsFromString("--heap-growing-percent=50");
}

export {
  limitHeapGrowth
};
