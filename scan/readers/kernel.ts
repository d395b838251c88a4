// This file loads the WebAssembly kernel that is built from `assembly/`. One instance serves all readers, because a
// process can have only so many. That is safe because a slice is loaded and parsed, and its symbols are taken out, with
// no `await` in between.

import { type Address, loadKernel } from "../base/webassembly/load.js";
import {
  ALPHABET_BYTES,
  LONG_SLICE_BYTES,
  MAX_ALPHABETS,
  SLICE_SLACK,
  SYMBOL_SLACK,
  SYMBOLS_PER_BYTE,
} from "./constants.js";
import { KERNEL_BYTES } from "./kernel-bytes.js";
import type { KernelTwin } from "./kernel-twin.js";

/** Each loop is described in kernel-twin.ts. */
export type ReaderKernel = Pick<KernelTwin, keyof KernelTwin>;

type Exports = Omit<ReaderKernel, "alphabets" | "slice" | "symbols"> &
  Record<"ALPHABETS" | "SLICE" | "SYMBOLS", Address>;

let kernel: ReaderKernel | undefined;

export function sharedKernel(): ReaderKernel {
  if (kernel) return kernel;
  const exports = loadKernel<Exports>(KERNEL_BYTES);
  const { translate, crossedLines, lineEnd, visibleEnd, unifyLineEnds, setWeight, weigh, memory } = exports;
  kernel = {
    translate,
    crossedLines,
    lineEnd,
    visibleEnd,
    unifyLineEnds,
    setWeight,
    weigh,
    alphabets: new Uint8Array(memory.buffer, exports.ALPHABETS.value, MAX_ALPHABETS * ALPHABET_BYTES),
    slice: new Uint8Array(memory.buffer, exports.SLICE.value, LONG_SLICE_BYTES + SLICE_SLACK),
    symbols: new Uint8Array(
      memory.buffer,
      exports.SYMBOLS.value,
      SYMBOLS_PER_BYTE * LONG_SLICE_BYTES + SYMBOL_SLACK,
    ),
  };
  return kernel;
}
