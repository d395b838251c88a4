// This file says which segments merge at each step. Lemma 4.1 keeps 3 to 5 segments of each size, by a rule that never
// looks at the text. That rule has a closed form: the two neighbours of size S from `start` on merge at step
// start + 9S − 4. Since 2S divides `start`, S is the largest power of two that divides the step plus 4. So each step
// has at most one merge, and it is found in O(1) time.

import { powerOfTwo, trailingZeros } from "./arithmetic.js";

/** If anything merges at step `now`, it is two segments of size 2^rank. */
export function mergingRank(now: number): number {
  return trailingZeros(now + 4);
}

/** Where the pair that merges at step `now` starts. This is negative if nothing merges. */
export function mergingStart(now: number): number {
  return now + 4 - 9 * powerOfTwo(mergingRank(now));
}

/**
 * The lengths that the palindromes of a segment's centres can have while it lives (Observation 4.3, made exact). A
 * segment of size S ≥ 2 lives from step start + 4.5S − 4 to at most step start + 9S − 5.
 */
export function testedLengths(size: number): { shortest: number; longest: number } {
  return { shortest: 7 * size - 6, longest: 18 * size - 10 };
}
