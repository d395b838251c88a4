// These families are random texts, and the classic words that are rich in palindromes but have no long periodic run.
// In dna mode a classic word's letters become AT and CG, which keeps its palindromes.

import type { Family, TextBuilder } from "./builder.js";

/** Appends one letter of a binary word: a or c, and in dna mode AT or CG. */
function bit(text: TextBuilder, value: number): void {
  text.atom(2 * value);
}

export const random: Family = (text, dice) => {
  const bases = [0x41, 0x43, 0x47, 0x54];
  while (!text.isFull) text.symbol(dice.pick(bases));
};

export const binary: Family = (text, dice) => text.noise(Infinity, 2, dice);

/** Appends a few letters, and then the mirror image of much or all that came before. */
export const mirrored: Family = (text, dice) => {
  text.noise(dice.scale(8), 4, dice);
  const middle = text.mode === "any" ? dice.below(2) : 0;
  text.mirrorBefore(text.length - middle, dice.below(2) === 0 ? text.length : dice.below(text.length));
};

/** Each Fibonacci word is the last one followed by the one before, which is its own prefix. */
export const fibonacci: Family = (text) => {
  const start = text.length;
  bit(text, 0);
  let previous = text.length - start;
  bit(text, 1);
  while (!text.isFull) {
    const current = text.length - start;
    text.repeat(current, previous);
    previous = current;
  }
};

/** Letter i is the parity of the ones in i. It is the worst case for fingerprints modulo a power of two. */
export const thueMorse: Family = (text) => {
  for (let index = 0; !text.isFull; index++) {
    let parity = 0;
    for (let rest = index; rest > 0; rest &= rest - 1) parity ^= 1;
    bit(text, parity);
  }
};

/** Replaces the text Z by Z·x·Z, over and over. The letters x come round again, and are doubled where odd lengths do not count. */
export const zimin: Family = (text) => {
  const start = text.length;
  for (let depth = 0; !text.isFull; depth++) {
    const half = text.length - start;
    text.letter(depth % 4).mirror(text.mode === "any" ? 0 : 1);
    text.repeat(text.length - start, half);
  }
};
