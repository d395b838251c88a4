// This file states the rule for exact answers in plain TypeScript. `search.ts` must give the same results.
//
// Take the outer pair off a palindrome that ends now, and you have one that ended a symbol ago. So the first
// palindrome to beat a length beats it by 1 or 2, and two tests for each symbol find every improvement.
// The first one of each length is also the leftmost.

import type { Mode } from "../../core/mode.js";
import { type Span, span } from "../../core/span.js";

/** What an earlier pass knows of the longest palindrome: it has from `length` to `atMost` symbols. */
export interface Bounds {
  readonly length: number;
  readonly atMost: number;
}

/** The length to beat at the start. An equal one must be found again, as it may lie further left. */
export function firstToBeat(mode: Mode, { length }: Bounds): number {
  return length - (mode === "any" ? 1 : 2);
}

/** The longest palindrome within the bounds after `now` symbols, given the same one symbol earlier. */
export function applyExactRule(
  mode: Mode,
  bounds: Bounds,
  longest: Span | undefined,
  now: number,
  isPalindrome: (start: number, end: number) => boolean,
): Span | undefined {
  const toBeat = longest?.length ?? firstToBeat(mode, bounds);
  const lengths = mode === "any" ? [toBeat + 2, toBeat + 1] : [toBeat + 2];
  const found = lengths.find(
    (length) => length <= Math.min(now, bounds.atMost) && isPalindrome(now - length, now),
  );
  return found === undefined ? longest : span(now - found, now);
}
