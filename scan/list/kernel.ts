// This file loads the inner loops of `list`. The kernel keeps nothing between two calls: each caller first copies in
// the symbols that it needs. So one small instance serves every list, however many of them overlap or are abandoned.

import { growMemory, loadKernel } from "../base/webassembly/load.js";
import { MEMORY_BYTES } from "./constants.js";
import { KERNEL_BYTES } from "./kernel-bytes.js";

/** Places are indices into the symbols at `TEXT`. */
export interface ListKernel {
  readonly memory: { readonly buffer: ArrayBuffer };
  /** Completes the tables at the start of the memory. */
  setPairing(isDna: boolean, planes: number, unpaired: number): void;
  /** How many pairs match, up to `most`, going outwards from the symbols at `centre` − 1 and `centre`. */
  extend(centre: number, most: number): number;
  /**
   * Finds the candidates whose right arm starts from `from` to `to`, and whose left arm ends at `earliest` or later.
   * A candidate's first pair matches, it cannot grow inwards, and its first `pairs` pairs have at most `mismatches`.
   * Returns their number, and writes up to `MOST_FOUND` at `FOUND`, in any order. `keySymbols` changes only the speed.
   */
  sieve(
    from: number,
    to: number,
    earliest: number,
    minLoop: number,
    maxLoop: number,
    loopStep: number,
    pairs: number,
    mismatches: number,
    keySymbols: number,
  ): number;
  /** How many rows of 16 places got the exact test in the last call of `sieve`. It is a measure of work. */
  triedRows(): number;
}

let kernel: ListKernel | undefined;

export function listKernel(): ListKernel {
  if (kernel) return kernel;
  const loaded = loadKernel<ListKernel>(KERNEL_BYTES);
  growMemory(loaded.memory, MEMORY_BYTES);
  kernel = loaded;
  return kernel;
}
