// This file finds the exact longest palindrome of a string that is in memory. It needs no randomness and no
// WebAssembly.

import { InputError } from "../../core/errors.js";
import type { OptionNames } from "../../core/misspelt.js";
import { MODES, type Mode, partner, toSymbol } from "../../core/mode.js";
import { givenOptions, oneOf } from "../../core/options.js";
import type { Span } from "../../core/span.js";
import { readCodePoints } from "../given-symbols.js";
import { lettersOf, requireSize, writtenSpan } from "./letters.js";
import { longestSpan } from "./manacher.js";

/**
 * The options of `longestPalindrome`.
 *
 * @example
 * ```ts
 * import { type LongestOptions, longestPalindrome } from "palstream";
 *
 * const options: LongestOptions = { letters: true };
 * console.log(longestPalindrome("She said: Never odd, or even!", options).text); // => Never odd, or even
 * ```
 */
export interface LongestOptions {
  /** What counts as a palindrome. Default `any`. */
  readonly mode?: Mode;
  /**
   * Ignores case, accents, spaces and punctuation, as in `scan`. The palindrome with the most letters wins. It is
   * reported as written, from the character that holds its first letter to the one that holds its last.
   */
  readonly letters?: boolean;
}

/**
 * A palindrome in a string. `start`, `end` and `length` count code points.
 *
 * @example
 * ```ts
 * import { longestPalindrome, type Palindrome } from "palstream";
 *
 * const string = "😀 abba";
 * const { text, index, start }: Palindrome = longestPalindrome(string);
 * console.log(start, index, string.slice(index, index + text.length)); // => 2 3 abba
 * ```
 */
export interface Palindrome extends Span {
  readonly text: string;
  /** Where `text` starts in UTF-16 units, as in a RegExp match. */
  readonly index: number;
}

const OPTIONS: OptionNames<LongestOptions> = { mode: true, letters: true };
const SHARED_CODE_POINTS = new Uint32Array(1 << 12);

function search(symbols: Uint32Array, count: number, mode: Mode): Span {
  const partners = mode === "dna" ? symbols.subarray(0, count).map((base) => partner(mode, base)) : symbols;
  return longestSpan(symbols, partners, count, mode !== "any");
}

function searchLetters(codePoints: Uint32Array, mode: Mode): Span {
  const letters = lettersOf(codePoints, mode);
  return writtenSpan(codePoints, mode, search(letters, letters.length, mode));
}

/** How many UTF-16 units the first `count` code points take. */
function unitsOf(codePoints: Uint32Array, count: number): number {
  let units = count;
  for (let at = 0; at < count; at++) if (codePoints[at] > 0xffff) units++;
  return units;
}

/**
 * The longest palindrome in a string; of equally long ones, the earliest. It is exact, in O(n) time and memory.
 * The string is taken as given, with no format detection, normalising or line-end handling, and half a
 * surrogate pair is a symbol like any other.
 *
 * Throws `InputError` for what is no base in dna mode, and `LimitError` past 10^8 symbols.
 *
 * @example
 * ```js
 * import { longestPalindrome } from "palstream";
 *
 * const { text, start, end } = longestPalindrome("bananas");
 * console.log(text, start, end); // => anana 1 6
 * ```
 */
export function longestPalindrome(text: string, options?: LongestOptions): Palindrome {
  if (typeof text !== "string")
    throw new InputError("longestPalindrome takes a string; for bytes or a stream, use scan");
  const given = givenOptions("longestPalindrome", options ?? undefined, OPTIONS);
  const mode = oneOf("mode", given.mode ?? "any", MODES);
  // No code point takes more than two units.
  requireSize(text.length / 2);
  const symbols =
    text.length <= SHARED_CODE_POINTS.length ? SHARED_CODE_POINTS : new Uint32Array(text.length);
  const count = readCodePoints(text, symbols);
  requireSize(count);
  const { letters } = given;
  if (mode === "dna" && !letters)
    for (let at = 0; at < count; at++) symbols[at] = toSymbol(mode, symbols[at], at);

  const { start, end, length } = letters
    ? searchLetters(symbols.subarray(0, count), mode)
    : search(symbols, count, mode);
  const index = count === text.length ? start : unitsOf(symbols, start);
  return {
    text: text.slice(index, count === text.length ? end : unitsOf(symbols, end)),
    index,
    start,
    end,
    length,
  };
}
