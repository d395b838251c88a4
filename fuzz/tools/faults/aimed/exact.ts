// Checks what the cases of `--exact` leave out: its real sizes, its failure bound, and its error for false bounds.

import { deepStrictEqual, strictEqual, throws } from "node:assert";
import type { Answer } from "../../../../core/engine.js";
import { SCAN_GUARANTEE } from "../../../../core/guarantee.js";
import { REAL_SIZES, Refiner, type Sizes } from "../../../../scan/exact/refiner.js";
import { Checksum } from "../../../../scan/readers/again/checksum.js";
import type { Again } from "../../../../scan/readers/again/rereader.js";
import { failureBound } from "../../../../scan/realtime/budget.js";
import { PRIME } from "../../../../scan/realtime/engine.js";
import { Dice } from "../../../cases/families/dice.js";
import { Reads } from "../../../checks/exact/reads.js";

const LENGTH = 1000;
const FIRST: Answer = {
  start: 0,
  end: 2,
  length: 2,
  atMost: LENGTH,
  failureBound: 1e-22,
  boundBasis: "random",
};

/** Refines a first answer for one letter repeated, and counts the further reads. */
function refined(first: Answer, sizes: Sizes = REAL_SIZES, isFresh = true): Answer & { reads: number } {
  const text = new Uint8Array(LENGTH);
  const checksum = new Checksum();
  checksum.add(text);
  checksum.endRecord();
  const refiner = new Refiner(
    { mode: "even", guarantee: SCAN_GUARANTEE, seed: 1, isFresh },
    {} as Again,
    sizes,
  );
  const reads = new Reads(() => [text], new Dice(1));
  const answer = reads.run(
    refiner.refine({ record: "r0", index: 0, checksum: checksum.value }, LENGTH, first),
  );
  return { ...answer, reads: reads.count };
}

export function checkRefinedAnswers(): void {
  const ofSearch = (2 * LENGTH ** 2) / (2 ** 24 - 4) ** 4;
  const { length, reads, failureBound: bound } = refined(FIRST);
  deepStrictEqual([length, reads, bound], [LENGTH, 1, FIRST.failureBound + ofSearch]);
  const ofNarrowing = failureBound(LENGTH, (PRIME - 1) ** 3);
  const narrowed = refined(FIRST, { ...REAL_SIZES, ring: 64, intake: 8 });
  strictEqual(narrowed.failureBound, FIRST.failureBound + ofNarrowing + ofSearch);
  strictEqual(refined({ ...FIRST, failureBound: 1.5 }).failureBound, 1);
  strictEqual(refined(FIRST, REAL_SIZES, false).failureBound, 1);
  throws(() => refined({ ...FIRST, length: 2 * LENGTH, atMost: 2 * LENGTH }), /fingerprints collided/);
}
