// This file draws the cases for `scan --exact`. The ring is usually made small, so that a text of a few hundred
// symbols goes round it, needs the trailing read and has its bounds narrowed.
//
// Version 2 of the saved format holds only the seed of such a case. So `drawExactInput` must go on drawing the same
// input from a seed, and takes no constant from scan/. Anything new belongs in a further source of cases.

import { InputError } from "../../core/errors.js";
import type { Mode } from "../../core/mode.js";
import type { Sizes } from "../../scan/exact/refiner.js";
import { HUGE_LETTERS, TextBuilder } from "./families/builder.js";
import { Dice } from "./families/dice.js";
import { FAMILY_NAMES, familyText } from "./families/index.js";
import { type Fields, readList, readNumber, readText } from "./fields.js";

export interface ExactInput {
  readonly kind: "exact";
  readonly sizes: Sizes;
  readonly records: readonly Uint32Array[];
}

const MAX_STEP = 256;
const REAL_SIZES: Sizes = { ring: 2 ** 22, intake: 2 ** 13, step: MAX_STEP, filterMask: -1 };
const MOST_SYMBOLS = 1 << 12;
/** One case in so many has one long record, in which positions, lengths and the ring all pass 16 bits. */
const [LONG_SHARE, LONG_SYMBOLS] = [128, 1 << 19];

/** Builds palindromes of nearly the same length, periodic or not, some of them overlapping. */
export function rivalsText(length: number, arm: number, mode: Mode, dice: Dice): Uint32Array {
  const text = new TextBuilder(length, mode);
  if (dice.below(4) === 0) text.spellWith(HUGE_LETTERS);
  const spread = dice.scale(arm);
  while (!text.isFull) {
    const half = arm + dice.below(spread);
    const move = dice.below(4);
    if (move === 0) text.noise(4, 4, dice).bounce(dice.between(1, 4), 2 * half);
    else if (move === 1) text.mirror(half);
    else text.noise(half, dice.pick([2, 4]), dice);
    if (move >= 2) text.noise(move - 2, 4, dice).mirrorBefore(text.length - move + 2, half);
    text.noise(dice.below(4), 4, dice);
  }
  return text.text();
}

function sizesOf(ring: number, dice: Dice): Sizes {
  if (dice.below(8) === 0) return REAL_SIZES;
  const step = dice.pick([MAX_STEP, dice.scale(MAX_STEP)]);
  return {
    ring,
    intake: dice.pick([ring / 4, dice.scale(ring / 4)]),
    step,
    filterMask: dice.pick([-1, -1, 7, 0]),
  };
}

export function isLongCase(seed: number): boolean {
  return new Dice(seed + 2).below(LONG_SHARE) === 0;
}

function longInput(mode: Mode, dice: Dice): ExactInput {
  const length = dice.between(LONG_SYMBOLS / 2, LONG_SYMBOLS);
  const arm = dice.pick([dice.scale(length / 4), dice.between(length >> 3, length >> 2)]);
  const sizes = { ...REAL_SIZES, ring: 2 ** dice.pick([16, 18, 19, 19, 21]) };
  return { kind: "exact", sizes, records: [rivalsText(length, arm, mode, dice)] };
}

export function drawExactInput(seed: number, mode: Mode): ExactInput {
  const dice = new Dice(seed);
  if (isLongCase(seed)) return longInput(mode, dice);
  const records = Array.from({ length: dice.scale(4) }, () => {
    const length = Math.max(dice.scale(MOST_SYMBOLS), dice.scale(MOST_SYMBOLS)) - 1;
    if (dice.below(2) === 0) return rivalsText(length, dice.scale(length / 2 + 1), mode, dice);
    return familyText(dice.pick(FAMILY_NAMES), length, mode, dice.below(2 ** 32));
  });
  return { kind: "exact", sizes: sizesOf(2 ** dice.between(4, 13), dice), records };
}

export function readExactInput(fields: Fields, mode: Mode): ExactInput {
  const given: Fields = Object(fields.sizes);
  const ring = readNumber("ring", given.ring, [16, REAL_SIZES.ring]);
  if (!Number.isInteger(Math.log2(ring))) throw new InputError("ring must be a power of two");
  const sizes = {
    ring,
    intake: readNumber("intake", given.intake, [1, ring / 4]),
    step: readNumber("step", given.step, [1, MAX_STEP]),
    filterMask: readNumber("filterMask", given.filterMask, [-1, 2 ** 31 - 1]),
  };
  const records = readList("records", fields.records, (record) => readText("a record", record, mode));
  if (records.length === 0) throw new InputError("records must not be empty");
  return { kind: "exact", sizes, records };
}
