// This file runs Manacher's algorithm, in O(n) time and memory, for the exact answers that the streaming engines are
// held to. A centre is named by start + end, which all palindromes around it share, so the text needs no separators.

import { LimitError } from "../core/errors.js";
import { type Mode, partner, type Symbols } from "../core/mode.js";
import { type Span, span } from "../core/span.js";

/** With the text, the oracle takes 20 bytes a symbol: 2 GB here. */
export const MAX_ORACLE_SYMBOLS = 100_000_000;

export function requireOracleSize(symbols: number): void {
  if (symbols > MAX_ORACLE_SYMBOLS) {
    throw new LimitError(
      `the text is too large for the exact oracle, which holds at most ${MAX_ORACLE_SYMBOLS} symbols; use scan`,
    );
  }
}

export class Oracle {
  /** At start + end, the longest palindrome's length around that centre; 0 where the mode allows none. */
  readonly lengths: Int32Array;
  /** At h, the length of the longest palindrome that ends at h. */
  private readonly suffixLengths: Int32Array;
  /** At h, where the earliest longest palindrome of the first h symbols ends. */
  private readonly longestEnds: Int32Array;

  constructor(text: Symbols, mode: Mode) {
    requireOracleSize(text.length);
    this.lengths = new Int32Array(2 * text.length + 1);
    this.suffixLengths = new Int32Array(text.length + 1);
    this.longestEnds = new Int32Array(text.length + 1);
    this.findPalindromes(text, mode);
    this.findLongest();
  }

  isPalindrome(start: number, end: number): boolean {
    return end - start <= this.lengths[start + end];
  }

  /** The earliest longest palindrome within the first `symbols` symbols. */
  longestAt(symbols: number): Span {
    const end = this.longestEnds[symbols];
    return span(end - this.suffixLengths[end], end);
  }

  private findPalindromes(text: Symbols, mode: Mode): void {
    const { lengths, suffixLengths } = this;
    const stride = mode === "any" ? 1 : 2;
    let furthestCentre = 0;
    let furthestEnd = 0;
    for (let centre = stride; centre < lengths.length; centre += stride) {
      const room = 2 * furthestEnd - centre;
      // Inside the palindrome that reaches furthest, a centre repeats its mirror image.
      const known = room > 0 ? Math.min(room, lengths[2 * furthestCentre - centre]) : centre & 1;
      let end = (centre + known) >> 1;
      for (;;) {
        if (end > furthestEnd) {
          // The first centre to reach a position is the leftmost, so its palindrome is the longest there.
          suffixLengths[end] = 2 * end - centre;
          furthestCentre = centre;
          furthestEnd = end;
        }
        if (end === centre || end === text.length || text[centre - end - 1] !== partner(mode, text[end]))
          break;
        end++;
      }
      lengths[centre] = 2 * end - centre;
    }
  }

  private findLongest(): void {
    const { suffixLengths, longestEnds } = this;
    let best = 0;
    for (let end = 1; end < suffixLengths.length; end++) {
      if (suffixLengths[end] > suffixLengths[best]) best = end;
      longestEnds[end] = best;
    }
  }
}
