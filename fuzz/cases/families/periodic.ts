// These families repeat a word w and its mirror image wᴿ, which makes a periodic run. Only such runs give the
// `optimized` engine dense segments, and that takes about 50 periods.

import { type Family, HUGE_LETTERS, LAST_LETTER, type TextBuilder } from "./builder.js";
import type { Dice } from "./dice.js";

const DENSE_PERIODS = 64;

/** Appends (w·wᴿ)^k for a short random w, about `count` symbols in all. */
function stretch(text: TextBuilder, dice: Dice, count: number): void {
  const half = dice.scale(Math.max(1, count / DENSE_PERIODS / 2));
  text.noise(half, dice.between(2, 4), dice).bounce(half, count);
}

/** Returns a length from an eighth of the capacity to a half. */
function share(text: TextBuilder, dice: Dice): number {
  return dice.between(text.capacity >> 3, text.capacity >> 1);
}

export const run: Family = (text) => text.letter(0).bounce(1, Infinity);

export const periodic: Family = (text, dice) => stretch(text, dice, text.capacity);

/** Makes runs that begin and end at any offset. Some have a single wrong symbol inside. */
export const broken: Family = (text, dice) => {
  const count = share(text, dice);
  text.noise(dice.scale(64), 4, dice);
  stretch(text, dice, count);
  if (dice.below(2) === 0) text.spoil(dice.below(count));
};

/** Breaks a run at equal distances from its middle, with symbols that pair. So the middle centre outlives the run. */
export const balanced: Family = (text, dice) => {
  const start = text.length;
  text.noise(dice.scale(text.capacity / 8 + 1), 4, dice);
  stretch(text, dice, share(text, dice) >> 1);
  const core = text.length - start;
  text.mirror(core);
};

/** (w·wᴿ)^k and a letter make the next w. One of the two innermost runs is long enough to be dense. */
export const nested: Family = (text, dice) => {
  const start = text.length;
  const longDepth = dice.below(2);
  text.noise(dice.between(1, 2), 2, dice);
  for (let depth = 0; !text.isFull; depth++) {
    const half = text.length - start;
    const periods = depth === longDepth ? dice.between(DENSE_PERIODS, 100) : dice.between(1, 3);
    text.bounce(half, 2 * half * (periods - 1)).letter(2 + (depth % 2));
  }
};

/** Makes runs that overlap, because each takes its w from the end of the one before. */
export const meeting: Family = (text, dice) => {
  const half = dice.scale(12);
  text.noise(dice.between(1, 2), 3, dice).bounce(half, share(text, dice));
};

/** Makes runs that begin and end at, or next to, a multiple of a power of two. */
export const aligned: Family = (text, dice) => {
  const grid = 2 ** Math.floor(Math.log2(share(text, dice) + 1));
  const end = (Math.floor(text.length / grid) + 2) * grid + dice.between(-2, 2);
  const half = dice.pick([1, 2, 3, 4, 8]);
  text.noise(half, 4, dice).bounce(half, end - text.length - half);
};

/** Cuts runs with the last letter. In dna mode that is N, which stands opposite itself and still does not pair. */
export const unpaired: Family = (text, dice) => {
  const start = text.length;
  stretch(text, dice, share(text, dice) >> 1);
  for (let count = dice.scale(4); count > 0; count--) text.letter(LAST_LETTER);
  text.mirror(text.length - start);
};

export const huge: Family = (text, dice) => balanced(text.spellWith(HUGE_LETTERS), dice);
