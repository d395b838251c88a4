// This file works out which level of landmarks matters, and records the longest palindrome found so far. A level is
// named by its gap, the distance between two of its landmarks.

import { MAX_GAP_BITS } from "../constants";
import { state } from "./memory";

/** The level holds a multiple of its gap while that is less than this far back. */
// @inline
export function reachOf(gap: i64): i64 {
  return gap === state.topGap ? (2 as i64) << MAX_GAP_BITS : state.size * gap;
}

/** The gap of the level above. It is capped, so that a huge base cannot overflow. */
// @inline
export function coarser(gap: i64): i64 {
  return min(gap, state.topGap >> state.baseBits) << state.baseBits;
}

/**
 * Twice the g of `atMost`: when `length` is the longest found, the next symbol cannot end a palindrome
 * that is longer by more than this. `gap` is that of the lowest level that reaches beyond `length`.
 */
// @inline
export function slackOf(length: i64, gap: i64): i64 {
  return 2 * (length < reachOf(gap) - 2 * gap ? gap : coarser(gap));
}

// @inline
export function improve(start: i64, length: i64): void {
  state.bestStart = start;
  state.bestLength = length;
  for (; length >= reachOf(state.gap); state.gap = coarser(state.gap)) state.ops++;
}
