// This file states what a palindrome is, and tries every span in cubic time. Tests check Manacher's algorithm against
// this.

import { type Mode, partner, type Symbols } from "../core/mode.js";
import { type Span, span } from "../core/span.js";

export function isPalindrome(text: Symbols, mode: Mode, start: number, end: number): boolean {
  if (mode === "even" && (end - start) % 2 === 1) return false;
  for (let left = start, right = end - 1; left <= right; left++, right--) {
    if (text[left] !== partner(mode, text[right])) return false;
  }
  return true;
}

/** The earliest longest palindrome. */
export function longestByBruteForce(text: Symbols, mode: Mode): Span {
  for (let length = text.length; ; length--) {
    for (let start = 0; start + length <= text.length; start++) {
      if (isPalindrome(text, mode, start, start + length)) return span(start, start + length);
    }
  }
}
