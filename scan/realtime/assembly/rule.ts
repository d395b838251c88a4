// This file applies the real-time rule to a whole stretch, when the sieves could not decide it. `../rule.ts` is the
// plain twin, which takes one symbol at a time. Each candidate meets the filter first, so few get the full test.

import { BRICK, MOST_SWEPT_SLACK } from "../constants";
import { confirm } from "./confirm";
import { firstPassingStart, lastPassingEnd } from "./filter";
import { coarser, improve, reachOf, slackOf } from "./levels";
import { state } from "./memory";
import { fingerprintsMatch } from "./prefixes";
import { tabulateEnds } from "./tables";

/** This is the full test, whose answer is final. */
function isPalindrome(start: i64, end: i64): bool {
  return end - start <= state.certainLength ? confirm(start, end) : fingerprintsMatch(start, end);
}

/** The last end from `first` to `last` at which the span passes the filter and, if `isCareful`, the full test. */
// @inline
function lastEnd(start: i64, first: i64, last: i64, ends: usize, isCareful: bool): i64 {
  let end = last;
  for (; end >= first; end--) {
    end = lastPassingEnd(start, first, end, ends);
    if (end >= first && (!isCareful || isPalindrome(start, end))) break;
  }
  return end;
}

/**
 * Takes the best candidate that ends from `first` to `last`. The ends must be no more than a gap holds: then a
 * palindrome past the slack, trimmed to the next landmark, would have been found before `first`. So each landmark
 * can be tried on all its ends at once. Nor can two spans be equally long, as their ends would be a gap apart.
 */
// @inline
function tryEnds(first: i64, last: i64, ends: usize, isCareful: bool): void {
  const gap = state.gap;
  const reach = reachOf(gap);
  const coarseGap = coarser(gap);
  const longest = state.bestLength + slackOf(state.bestLength, gap);
  const oldest = max(state.origin, first - longest);
  const shortest = state.bestLength + 1;
  for (let start = (last - shortest) & -gap; ; start -= gap) {
    // Beyond this level's reach, only the multiples of the next gap are landmarks.
    if (first - start >= reach) start &= -coarseGap;
    if (start < oldest) return;
    state.ops++;
    const isCoarse = (start & (coarseGap - 1)) === 0;
    const firstEnd = max(first, start + state.bestLength + 1);
    const furthestEnd = start + (isCoarse ? longest : min(longest, reach - 1));
    const end = lastEnd(start, firstEnd, min(last, furthestEnd), ends, isCareful);
    if (end >= firstEnd) improve(start, end - start);
  }
}

function tryStretch(from: i64, ends: usize, isCareful: bool): void {
  for (let last = from; last < state.now; ) {
    const first = last + 1;
    last = min(last + state.gap, state.now);
    tryEnds(first, last, ends, isCareful);
  }
}

/** Finds how far the stretch is free of ends of palindromes that start at a multiple of `gap` and have such a length. */
function barrenUntil(from: i64, gap: i64, least: i64, longest: i64, ends: usize): i64 {
  const shortest = least + (least & (state.evenOnly as i64));
  if (shortest > longest) return state.now;
  for (let start = max(state.origin, from - longest + gap) & -gap; start + shortest <= state.now; ) {
    const last = min(start | (BRICK - 1), state.now - shortest) & -gap;
    start = firstPassingStart(start, last, gap, shortest, (longest - shortest + 1) as i32, ends);
    if (start > last) continue;
    const firstEnd = max(from + 1, start + shortest);
    if (lastEnd(start, firstEnd, min(state.now, start + longest), ends, true) >= firstEnd)
      return firstEnd - 1;
    start += gap;
  }
  return state.now;
}

/** Sweeps the stretch for the first candidate that beats the longest as it stands. Nothing improves before that. */
function unimprovedUntil(from: i64, slack: i64, ends: usize): i64 {
  const longest = state.bestLength + slack;
  const reach = reachOf(state.gap);
  return min(
    barrenUntil(from, state.gap, state.bestLength + 1, min(longest, reach - 1), ends),
    barrenUntil(from, coarser(state.gap), reach, longest, ends),
  );
}

/**
 * Trusts the filter, and gives the full test to the last improvement alone. If that holds, false ones before
 * it did no harm: they hid only shorter spans. If it fails, the stretch is done again with care.
 */
export function applyRule(from: i64): void {
  const start = state.bestStart;
  const length = state.bestLength;
  const gap = state.gap;
  const slack = slackOf(length, gap);
  const ends = tabulateEnds(from);
  const settled = slack <= MOST_SWEPT_SLACK ? unimprovedUntil(from, slack, ends) : from;
  tryStretch(settled, ends, false);
  if (state.bestLength === length || isPalindrome(state.bestStart, state.bestStart + state.bestLength))
    return;
  state.gap = gap;
  improve(start, length);
  tryStretch(settled, ends, true);
}
