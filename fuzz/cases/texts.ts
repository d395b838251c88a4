// The texts for someone else's implementation: known traps first, then the families, spelt with awkward letters.
// None holds a line break, a lone surrogate or a combining mark, so every reader sees the same code points.

import { codePoints } from "../../core/code-points.js";
import { OptionError } from "../../core/errors.js";
import { describeCodePoint, type Mode, toBase } from "../../core/mode.js";
import { seedOfRun } from "../campaign/plan.js";
import { Dice } from "./families/dice.js";
import { FAMILY_NAMES, familyText } from "./families/index.js";

export interface TextSetup {
  readonly mode: Mode;
  readonly seed: number;
  readonly maxLength: number;
  /** Code points. Without it, all the awkward ones are used. */
  readonly alphabet?: readonly number[];
}

/** Whatever some language takes for the end of a line, and what UTF-8 cannot carry. */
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

const TRAPS = ["", "a", "aa", "ab", "aba", "xyabbaz", "aA", "a|a", "#a#", "$$", "^a^", "a#", "a$", "^a", "a|"]
  .concat(["\0", "a\0\0a", " aa ", "éé", "😀a😀", "😀😀", "😀😁"])
  .map(codePoints);
const BASE_TRAPS = ["", "A", "AT", "AA", "GAATTC", "ACT", "NN", "ANNT", "GAAttc", "AU", "CCAASSTTCC"].map(
  codePoints,
);

/** Texts stay short at first, so that a subject that dies does so on a small one. */
const RUNS_PER_DOUBLING = 4;

/**
 * Once a campaign: the worst case for time, and for hashes modulo 2^64. The first 2,048 letters of Thue–Morse
 * are no palindrome, but have the same such hash as their reverse.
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

/** The letters that a shrunk text should have, where any would do. */
export function plainLetters({ mode, alphabet }: TextSetup): readonly number[] {
  return alphabet?.slice(0, 4) ?? codePoints(mode === "dna" ? "ATCG" : "abcd");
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

export function textOfRun(run: number, setup: TextSetup): readonly number[] {
  const { mode, maxLength } = setup;
  const trap = (mode === "dna" ? BASE_TRAPS : TRAPS)[run];
  if (trap?.length <= maxLength && trap.every((letter) => setup.alphabet?.includes(letter) ?? true))
    return trap;

  const seed = seedOfRun(setup.seed, run);
  const dice = new Dice(seed);
  const alphabet = setup.alphabet ?? dice.pick(mode === "dna" ? BASE_ALPHABETS : [...ALPHABETS, ALL_LETTERS]);
  const spell = speller(alphabet, mode, dice);
  const longTrap = LONG_TRAPS.get(run);
  if (longTrap)
    return Array.from(familyText(longTrap.family, Math.min(longTrap.length, maxLength), mode, seed), spell);

  const most = Math.min(maxLength, Math.ceil(2 ** (run / RUNS_PER_DOUBLING)));
  const length = dice.below(16) === 0 ? dice.between(most >> 1, most) : dice.scale(most);
  const noise = (): number[] =>
    Array.from({ length: (dice.below(2) * dice.scale(length)) >> 1 }, () => dice.pick(alphabet));
  const [before, after] = [noise(), noise()];
  const family = dice.pick(FAMILY_NAMES);
  const core = familyText(family, length - before.length - after.length, mode, seed + 1);
  return [...before, ...Array.from(core, spell), ...after];
}
