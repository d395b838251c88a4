// The cases for `scan --exact`. The ring is mostly shrunk, so that a text of a few hundred symbols goes round it,
// needs the trailing read and has its bounds narrowed.

import { MODES, type Mode } from "../../core/mode.js";
import { MAX_STEP } from "../../scan/exact/prefix.js";
import { REAL_SIZES, type Sizes } from "../../scan/exact/refiner.js";
import { HUGE_LETTERS, TextBuilder } from "./families/builder.js";
import { Dice } from "./families/dice.js";
import { FAMILY_NAMES, familyText } from "./families/index.js";

export interface ExactCase {
  readonly mode: Mode;
  readonly sizes: Sizes;
  readonly records: readonly Uint32Array[];
  /** Draws the points, the first answers and the cuts. */
  readonly seed: number;
}

const MOST_SYMBOLS = 1 << 12;
/** One case in so many has one long record, in which positions, lengths and the ring all pass 16 bits. */
const [LONG_SHARE, LONG_SYMBOLS] = [128, 1 << 19];

/** Palindromes of nearly one length, periodic or not, some of them overlapping. */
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

function longCaseOf(seed: number, mode: Mode, dice: Dice): ExactCase {
  const length = dice.between(LONG_SYMBOLS / 2, LONG_SYMBOLS);
  const arm = dice.pick([dice.scale(length / 4), dice.between(length >> 3, length >> 2)]);
  const sizes = { ...REAL_SIZES, ring: 2 ** dice.pick([16, 18, 19, 19, 21]) };
  return { mode, sizes, records: [rivalsText(length, arm, mode, dice)], seed };
}

export function exactCaseOf(seed: number, givenMode?: Mode): ExactCase {
  const dice = new Dice(seed);
  const mode = givenMode ?? dice.pick(MODES);
  if (isLongCase(seed)) return longCaseOf(seed, mode, dice);
  const records = Array.from({ length: dice.scale(4) }, () => {
    const length = Math.max(dice.scale(MOST_SYMBOLS), dice.scale(MOST_SYMBOLS)) - 1;
    if (dice.below(2) === 0) return rivalsText(length, dice.scale(length / 2 + 1), mode, dice);
    return familyText(dice.pick(FAMILY_NAMES), length, mode, dice.below(2 ** 32));
  });
  return { mode, sizes: sizesOf(2 ** dice.between(4, 13), dice), records, seed };
}
