// When segments merge. The 3-to-5 rule of Lemma 4.1 never looks at the text, and it has a closed form:
// the neighbours of size S at `start` merge at step start + 9S − 4. As 2S divides `start`, S is the largest
// power of two that divides the step plus 4. So each step has at most one merge, found in O(1).

import { powerOfTwo, trailingZeros } from "./arithmetic.js";

/** If anything merges at step `now`, it is two segments of size 2^rank. */
export function mergingRank(now: number): number {
  return trailingZeros(now + 4);
}

/** Where the pair that merges at step `now` starts. Negative if nothing merges. */
export function mergingStart(now: number): number {
  return now + 4 - 9 * powerOfTwo(mergingRank(now));
}

/**
 * Observation 4.3, made exact. A segment of size S ≥ 2 runs from step start + 4.5S − 4 to at most step
 * start + 9S − 5, so its centres' palindromes have these lengths while it lives.
 */
export function testedLengths(size: number): { shortest: number; longest: number } {
  return { shortest: 7 * size - 6, longest: 18 * size - 10 };
}
