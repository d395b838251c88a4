// This file finds the letters of a string as `scan --letters` does, and maps a span of them back to where they were
// written.

import { LimitError } from "../../core/errors.js";
import { type Mode, toSymbol } from "../../core/mode.js";
import { type Span, span } from "../../core/span.js";
import { BARE_LETTERS, joinsPrevious, MAX_MARKS, NOTHING, SEVERAL } from "../readers/symbols/folding.js";

/** The search takes 12 bytes a symbol, and 16 in dna mode. */
const MOST_SYMBOLS = 100_000_000;
const LETTER = /\p{L}/u;

export function requireSize(symbols: number): void {
  if (symbols > MOST_SYMBOLS)
    throw new LimitError(`longestPalindrome takes at most ${MOST_SYMBOLS} symbols; use scan`);
}

/** Calls `take` with each letter, and the span of the character, marks and all, that it comes from. */
function forEachLetter(
  codePoints: Uint32Array,
  mode: Mode,
  take: (letter: number, start: number, end: number) => void,
): void {
  for (let start = 0, end = 1; start < codePoints.length; start = end++) {
    const first = codePoints[start];
    if (mode === "dna") {
      if (LETTER.test(String.fromCodePoint(first))) take(toSymbol(mode, first, start), start, end);
      continue;
    }
    const last = first === 0x0a || first === 0x0d ? end : Math.min(codePoints.length, end + MAX_MARKS);
    while (end < last && joinsPrevious(codePoints[end])) end++;
    const single = end - start > 1 ? SEVERAL : BARE_LETTERS.single(first);
    if (single === NOTHING) continue;
    if (single !== SEVERAL) take(single, start, end);
    else {
      for (const letter of BARE_LETTERS.fold(String.fromCodePoint(...codePoints.subarray(start, end)))) {
        take(letter.codePointAt(0) as number, start, end);
      }
    }
  }
}

export function lettersOf(codePoints: Uint32Array, mode: Mode): Uint32Array {
  let letters = new Uint32Array(codePoints.length);
  let count = 0;
  forEachLetter(codePoints, mode, (letter) => {
    requireSize(count + 1);
    if (count === letters.length) {
      const full = letters;
      letters = new Uint32Array(2 * count);
      letters.set(full);
    }
    letters[count++] = letter;
  });
  return letters.subarray(0, count);
}

/** The characters that a span of letters comes from. A second pass costs less than a table of origins. */
export function writtenSpan(codePoints: Uint32Array, mode: Mode, letters: Span): Span {
  let [count, from, to] = [0, 0, 0];
  forEachLetter(codePoints, mode, (_letter, start, end) => {
    if (count++ === letters.start && letters.length > 0) from = start;
    if (count === letters.end) to = end;
  });
  return span(from, to);
}
