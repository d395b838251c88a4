// This file tells V8 to collect garbage sooner. Left alone, it lets its young space grow to 32 MiB over a long run, and
// lets the garbage of many short records pile up in the old space. The limit of 128 MiB leaves room for neither.

import { setFlagsFromString } from "node:v8";

const FLAGS = "--semi-space-growth-factor=1 --optimize-for-size --heap-growing-percent=20";

let isSet = false;

/** Call once the input is open: after a change of flags, Node compiles its own modules afresh. */
export function keepHeapSmall(): void {
  if (!isSet) setFlagsFromString(FLAGS);
  isSet = true;
}
