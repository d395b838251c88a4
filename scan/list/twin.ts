// This file computes what the kernel does, in plain TypeScript and one pair at a time. A test holds the two equal.

import {
  BITS_TABLE,
  FOUND,
  LOOP_BITS,
  MEMORY_BYTES,
  MOST_FOUND,
  PARTNERS_TABLE,
  SCRATCH_BYTES,
  TEXT,
} from "./constants.js";
import type { ListKernel } from "./kernel.js";

/** Given the kernel's own memory, the twin sees the same symbols. */
export function listTwin(memory = { buffer: new ArrayBuffer(MEMORY_BYTES) }): ListKernel {
  const bytes = new Uint8Array(memory.buffer);
  const found = new Int32Array(bytes.buffer, FOUND, MOST_FOUND);
  let pairing = { isDna: false, planes: 1, unpaired: 0 };

  function symbolAt(index: number): number {
    let symbol = 0;
    for (let plane = 0; plane < pairing.planes; plane++) {
      symbol |= bytes[TEXT + plane * SCRATCH_BYTES + index] << (8 * plane);
    }
    return symbol;
  }

  function matches(left: number, right: number): boolean {
    const one = symbolAt(left);
    const other = symbolAt(right);
    if (!pairing.isDna) return one === other && one !== pairing.unpaired;
    return (bytes[BITS_TABLE + (one & 15)] & bytes[PARTNERS_TABLE + (other & 15)]) !== 0;
  }

  function hasArms(left: number, right: number, pairs: number, mismatches: number): boolean {
    let spent = 0;
    for (let depth = 0; depth < pairs && spent <= mismatches; depth++) {
      if (!matches(left - 1 - depth, right + depth)) spent++;
    }
    return spent <= mismatches;
  }

  return {
    memory,

    setPairing(isDna, planes, unpaired) {
      pairing = { isDna, planes, unpaired };
    },

    extend(centre, most) {
      let pairs = 0;
      while (pairs < most && matches(centre - 1 - pairs, centre + pairs)) pairs++;
      return pairs;
    },

    sieve(from, to, earliest, minLoop, maxLoop, loopStep, pairs, mismatches) {
      let count = 0;
      for (let right = from; right < to; right++) {
        for (let loop = minLoop; loop <= Math.min(maxLoop, right - earliest); loop += loopStep) {
          const left = right - loop;
          if (!matches(left - 1, right) || (loop >= minLoop + 2 && matches(left, right - 1))) continue;
          if (hasArms(left, right, pairs, mismatches))
            found[count++] = ((right - from) << LOOP_BITS) + maxLoop - loop;
        }
      }
      return count;
    },

    triedRows: () => 0,
  };
}
