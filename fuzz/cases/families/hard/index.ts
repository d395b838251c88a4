// This file makes text families of the hard distributions in the paper's section 6. Each family draws one instance
// that roughly fills the text.

import { type Family, LAST_LETTER, type TextBuilder } from "../builder.js";
import type { Dice } from "../dice.js";
import {
  equalityText,
  guessText,
  lasVegasText,
  nu,
  padEvenly,
  padMiddle,
  padOutwards,
  reversed,
  toBinary,
} from "./constructions.js";

const SYMBOLS = "01ab$";

/** `build` is given the number of symbols there is room for. */
function family(build: (room: number, dice: Dice) => string): Family {
  return (text, dice) => {
    const room = (text.capacity - text.length) / (text.mode === "dna" ? 2 : 1);
    spell(text, build(Math.max(8, Math.floor(room)), dice));
  };
}

function spell(text: TextBuilder, word: string): void {
  // The last letter is N in dna mode, and would break the palindrome that $$ is the middle of.
  const last = text.mode === "dna" ? LAST_LETTER - 1 : LAST_LETTER;
  for (const symbol of word) text.atom(Math.min(last, SYMBOLS.indexOf(symbol)));
}

function randomWord(length: number, dice: Dice): string {
  return Array.from({ length }, () => dice.pick(["a", "b"])).join("");
}

/** Returns two halves that mirror each other up to a random radius. */
function nearPalindrome(half: number, dice: Dice): string {
  return guessText(randomWord(half, dice), dice.between(1, half), randomWord(1, dice), "a");
}

/** Returns a word twice, or two words that differ in one place at most. */
function nearTwins(length: number, dice: Dice): [string, string] {
  const word = randomWord(length, dice);
  const place = dice.below(length);
  return [word, word.slice(0, place) + randomWord(1, dice) + word.slice(place + 1)];
}

export const HARD_FAMILIES = {
  nu: family(nu),

  morphism: family((room, dice) => toBinary(nearPalindrome(Math.ceil(room / 20), dice), "ab")),

  "las-vegas": family((room, dice) => {
    const length = dice.scale((room >> 1) - 1);
    const [left, right] = nearTwins(length, dice);
    return lasVegasText(left, reversed(right), (room >> 1) - 1 - length);
  }),

  "middle-padding": family((room, dice) => padMiddle(nearPalindrome((room - 2) >> 2, dice))),

  equality: family((room, dice) => {
    const length = dice.scale(Math.floor(Math.log2(room)));
    return equalityText(...nearTwins(length, dice), (room >> 1) - length);
  }),

  "additive-padding": family((room, dice) => {
    const half = dice.scale(room >> 3);
    return padEvenly(nearPalindrome(half, dice), Math.floor((room - 2 * half) / (2 * half + 1)));
  }),

  "multiplicative-padding": family((room, dice) => {
    const half = dice.scale(room >> 3);
    const growth = 1 + 1 / dice.scale(4 * half);
    const reach = (index: number) => Math.floor(((room >> 1) - half) * growth ** (index - half));
    const gaps = Array.from({ length: half + 1 }, (_, index) => reach(index) - (index && reach(index - 1)));
    return padOutwards(nearPalindrome(half, dice), gaps);
  }),
} satisfies Record<string, Family>;
