// Checks the parts of scan/base/ that `--exact` does not use, since the faults in that folder are hunted with its cases.

import { deepStrictEqual, ok, strictEqual } from "node:assert";
import { PRIME, raiseResidue, reduce } from "../../../../scan/base/field.js";
import { Ring } from "../../../../scan/base/ring.js";
import { Dice } from "../../../cases/families/dice.js";

export function checkResidues(): void {
  strictEqual(reduce(-1), PRIME - 1);
  for (const exponent of [0, 1, 2, 13, 1000])
    strictEqual(BigInt(raiseResidue(12_345, exponent)), 12_345n ** BigInt(exponent) % BigInt(PRIME));
}

/** A ring that grows as it is filled must hold its latest items, and never take more room than its size. */
export function checkGrowingRing(): void {
  const dice = new Dice(1);
  for (const size of [7, 100, 100_003]) {
    const stream = new Uint8Array(4 * size).map(() => dice.between(1, 255));
    const ring = new Ring(Uint8Array, size);
    for (let end = 0; end < 3 * size; ) {
      const count = dice.scale(size);
      ring.add(stream.subarray(end, end + count));
      end += count;
      const held = Math.min(end, size) - dice.below(2);
      const copy = new Uint8Array(held + 2);
      ring.copy(end - held, held >> 1, copy, 1);
      ring.copy(end - held + (held >> 1), held - (held >> 1), copy, 1 + (held >> 1));
      deepStrictEqual([copy.subarray(1, -1), copy.at(-1)], [stream.subarray(end - held, end), 0]);
      ok(ring.items.length <= size);
    }
  }
}
