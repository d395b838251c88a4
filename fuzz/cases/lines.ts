// This file makes the texts for a user's program: known traps first, and then the families, spelt with awkward
// letters. No text holds a line break, a lone surrogate or a combining mark, so every language reads the same code points.

import * as fc from "fast-check-pinned";
import { codePoints } from "../../core/code-points.js";
import { OptionError } from "../../core/errors.js";
import { describeCodePoint, type Mode, toBase } from "../../core/mode.js";
import { logUniform, sampleOf } from "./arbitraries.js";
import { familySymbols } from "./families/arbitrary.js";
import { Dice } from "./families/dice.js";
import { familyText } from "./families/index.js";

export interface LineSetup {
  readonly mode: Mode;
  readonly maxLength: number;
  /** Code points. Without it, all the awkward ones are used. */
  readonly alphabet?: readonly number[];
}

/** Rules out whatever some language takes for the end of a line, and what UTF-8 cannot carry. */
export function fitsOnALine(letter: number): boolean {
  const isSurrogate = letter >= 0xd800 && letter <= 0xdfff;
  return !isSurrogate && ![0x0a, 0x0b, 0x0c, 0x0d, 0x1c, 0x1d, 0x1e, 0x85, 0x2028, 0x2029].includes(letter);
}

/** Each holds letters that some implementations confuse with one another, or with marks of their own. */
const ALPHABETS = [
  "abcde",
  "aAbBzZ",
  "a#|$^\0",
  "ab#|$^@*!?%&~.,_-+/\\'\"0\x01\x7f \t",
  "aéÉßıİ中",
  "a😀😁𐐀𐐨",
  // Equal in their low 8 or 16 bits, and the ends of the range.
  "a\u0161\u{10061}\0\uffff\u{10ffff}",
].map(codePoints);
const ALL_LETTERS = [...new Set(ALPHABETS.flat())];
const BASE_ALPHABETS = ["ACGTN", "ACGTN", "ACGTNacgtn", "ACGTUNRYSWKMBDHVacgtunryswkmbdhv"].map(codePoints);

const TEXT_TRAPS = [
  "",
  "a",
  "aa",
  "ab",
  "aba",
  "xyabbaz",
  "aA",
  "a|a",
  "#a#",
  "$$",
  "^a^",
  "a#",
  "a$",
  "^a",
  "a|",
]
  .concat(["\0", "a\0\0a", " aa ", "éé", "😀a😀", "😀😀", "😀😁"])
  .map(codePoints);
const BASE_TRAPS = ["", "A", "AT", "AA", "GAATTC", "ACT", "NN", "ANNT", "GAAttc", "AU", "CCAASSTTCC"].map(
  codePoints,
);

/** Returns the short texts on which implementations most often go wrong. */
export function trapsOf(mode: Mode): readonly (readonly number[])[] {
  return mode === "dna" ? BASE_TRAPS : TEXT_TRAPS;
}

/** Texts stay short at first, so that a subject that dies does so on a small one. */
const RUNS_PER_DOUBLING = 4;

/**
 * These come once in a campaign. A run of one letter is the worst case for time. The first 2,048 letters of Thue–Morse
 * are no palindrome, but have the same polynomial hash modulo 2^64 as their reverse.
 */
const LONG_TRAPS = new Map([
  [50, { family: "thue-morse", length: 2048 }],
  [51, { family: "run", length: Infinity }],
]);

export function checkAlphabet(alphabet: unknown, mode: Mode): number[] {
  if (typeof alphabet !== "string" || alphabet === "") {
    throw new OptionError("alphabet must be a string of at least one letter");
  }
  const letters = [...new Set(codePoints(alphabet))];
  for (const letter of letters) {
    if (!fitsOnALine(letter))
      throw new OptionError(`alphabet: ${describeCodePoint(letter)} cannot be sent in a line`);
    if (mode === "dna" && toBase(letter) === 0) {
      throw new OptionError(`alphabet: ${describeCodePoint(letter)} is not a DNA or RNA base`);
    }
  }
  return letters;
}

/** Gives each symbol a letter of its own while they last; in dna mode, any spelling of the same base. */
function speller(alphabet: readonly number[], mode: Mode, dice: Dice): (symbol: number) => number {
  const unused = [...alphabet];
  const choose = (symbol: number): number[] =>
    mode === "dna"
      ? alphabet.filter((letter) => toBase(letter) === symbol)
      : unused.splice(dice.below(unused.length), 1);
  const spellings = new Map<number, readonly number[]>();
  return (symbol) => {
    const known = spellings.get(symbol) ?? choose(symbol);
    spellings.set(symbol, known.length > 0 ? known : [dice.pick(alphabet)]);
    return dice.pick(spellings.get(symbol) as number[]);
  };
}

/** Generates a member of a family, often with random letters before or after it, of at most `most` letters in all. */
function lines(mode: Mode, alphabet: readonly number[], most: number, dice: Dice): fc.Arbitrary<number[]> {
  const nearMost = fc.integer({ min: most >> 1, max: most });
  const lengths = fc.oneof({ arbitrary: logUniform(most), weight: 15 }, { arbitrary: nearMost, weight: 1 });
  return lengths.chain((length) => {
    const margins = fc.oneof(
      fc.constant(0),
      logUniform(length).map((count) => count >> 1),
    );
    return fc.tuple(margins, margins).chain(([before, after]) => {
      const rest = length - before - after;
      const noise = (count: number): number[] => Array.from({ length: count }, () => dice.pick(alphabet));
      return familySymbols(fc, { mode, minLength: rest, maxLength: rest }).map((core) => [
        ...noise(before),
        ...Array.from(core, speller(alphabet, mode, dice)),
        ...noise(after),
      ]);
    });
  });
}

/** Returns the text of a campaign's run. `seed` is the run's own. */
export function lineOfRun(run: number, seed: number, setup: LineSetup): readonly number[] {
  const { mode, maxLength } = setup;
  const trap = trapsOf(mode)[run];
  if (trap?.length <= maxLength && trap.every((letter) => setup.alphabet?.includes(letter) ?? true))
    return trap;

  const dice = new Dice(seed);
  const alphabet = setup.alphabet ?? dice.pick(mode === "dna" ? BASE_ALPHABETS : [...ALPHABETS, ALL_LETTERS]);
  const longTrap = LONG_TRAPS.get(run);
  if (longTrap) {
    const symbols = familyText(longTrap.family, Math.min(longTrap.length, maxLength), mode, seed);
    return Array.from(symbols, speller(alphabet, mode, dice));
  }
  const most = Math.min(maxLength, Math.ceil(2 ** (run / RUNS_PER_DOUBLING)));
  return sampleOf(lines(mode, alphabet, most, dice), seed);
}
