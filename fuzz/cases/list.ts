// The cases for `list`. Every size is log-uniform, and the window is mostly shrunk, so that a text of a few hundred
// symbols goes round the ring, climbs the levels and has hits that are cut.

import { MODES, type Mode, type Symbols } from "../../core/mode.js";
import { MAX_SIEVED_LOOP, STRETCH } from "../../scan/list/constants.js";
import { REAL_SIZES, type Sizes } from "../../scan/list/lister.js";
import type { Query } from "../../scan/list/options.js";
import { HUGE_LETTERS, LETTERS, TextBuilder } from "./families/builder.js";
import { Dice } from "./families/dice.js";
import { FAMILY_NAMES, familyText } from "./families/index.js";

export interface ListCase {
  readonly query: Query;
  readonly sizes: Sizes;
  readonly records: readonly Uint32Array[];
  /** Draws the chunks. */
  readonly seed: number;
}

/** The oracle tries every loop at every place. */
const MOST_TRIALS = 2 ** 17;
const MOST_SYMBOLS = 3 * STRETCH;
/** Letters that are equal in their low 4 bits, or that need just two bytes. */
const ALPHABETS = [HUGE_LETTERS, Uint32Array.of(0x61, 0x161, 0x71, 0x100, 0xe1)];

/** Arms and loops on both sides of those that are asked for, among runs and noise. */
function hairpinText(
  length: number,
  { mode, minArm, maxLoop }: Query,
  sizes: Sizes,
  dice: Dice,
): Uint32Array {
  const text = new TextBuilder(length, mode);
  const near = (value: number): number => Math.max(0, value + dice.between(-1, 1));
  while (!text.isFull) {
    if (dice.below(32) === 0) text.spellWith(dice.pick(ALPHABETS));
    const letters = dice.pick([2, 4, 4, LETTERS]);
    const arm = dice.pick([minArm, near(minArm), dice.scale(length), near(sizes.maxArm) % length]);
    const loop = dice.pick([0, maxLoop, near(maxLoop), dice.below(maxLoop + 1)]);
    const move = dice.below(4);
    if (move < 2) text.noise(arm + dice.below(3), letters, dice);
    if (move === 2) text.noise(dice.scale(8), letters, dice).bounce(dice.scale(64), dice.scale(length));
    if (move === 3) text.repeat(dice.scale(length), dice.scale(length)).spoil(dice.scale(length));
    const loopStart = text.length;
    text.noise(loop, letters, dice).mirrorBefore(loopStart, arm);
  }
  return text.text();
}

export function listCaseOf(seed: number, givenMode?: Mode): ListCase {
  const dice = new Dice(seed);
  const mode = givenMode ?? dice.pick(MODES);
  const shrunk = { maxArm: dice.scale(512), intake: dice.scale(512), shortBits: dice.below(5) };
  const sizes = dice.below(4) === 0 ? REAL_SIZES : shrunk;
  const minArm = Math.min(
    dice.pick([dice.between(1, 18), dice.between(1, 18), dice.scale(256), shrunk.maxArm]),
    sizes.maxArm,
  );
  const maxLoop = dice.scale(dice.below(2) ? 32 : 2 * MAX_SIEVED_LOOP) - 1;
  const query = { mode, minArm, maxLoop };
  const most = Math.min(MOST_SYMBOLS, Math.max(MOST_TRIALS / (maxLoop + 1), maxLoop + 2 * minArm));
  const records = Array.from({ length: dice.scale(4) }, () => {
    const length = Math.max(dice.scale(most), dice.scale(most)) - 1;
    if (dice.below(3) > 0) return hairpinText(length, query, sizes, dice);
    return familyText(dice.pick(FAMILY_NAMES), length, mode, dice.below(2 ** 32));
  });
  return { query, sizes, records, seed };
}

/** Some are empty. Like the readers' pieces, most take one byte a symbol where they can. */
export function* chunksOfText(text: Symbols, dice: Dice): Generator<Symbols> {
  const most = dice.scale(2 * text.length + 2) + 1 + (text.length >> 10);
  for (let at = 0; at < text.length; ) {
    const chunk = text.subarray(at, at + dice.below(most));
    const isNarrowed = dice.below(8) > 0 && chunk.every((symbol) => symbol <= 0xff);
    yield isNarrowed ? new Uint8Array(chunk) : chunk;
    at += chunk.length;
  }
}
