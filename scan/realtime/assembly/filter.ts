// This file rules out spans cheaply, four at a time; this is the filter. It tests the equation of `fingerprintsMatch`
// on the small fingerprints of `tables.ts`. Every palindrome passes, and so does about one other span in 20,000. A span
// that passes still gets the full test, so fooling the filter costs only time.

import { FILTER_LIMIT, INVERSE_LANES, state } from "./memory";
import { entryOf, HALVES } from "./tables";

/** Turns X and G of a start into G and −X, to meet X and G of an end in one dot product. */
// @inline
function crossed(halves: v128): v128 {
  return i32x4.sub(i32x4.shr_u(halves, 16), i32x4.shl(halves, 16));
}

/** The two sides of the equation, one minus the other, for the four ends from the entry `end` on. */
// @inline
function differences(forward: v128, halves: v128, end: usize): v128 {
  return i32x4.add(i32x4.sub(v128.load(end), forward), i32x4.dot_i16x8_s(halves, v128.load(end, HALVES)));
}

/**
 * A difference is within ±2^31. It is a multiple of the prime exactly if dividing it by the prime modulo 2^32
 * gives a small quotient (Granlund and Montgomery, 1994).
 */
// @inline
function vanishing(lanes: v128, limit: v128): v128 {
  return i32x4.gt_s(limit, i32x4.abs(i32x4.mul(lanes, v128.load(INVERSE_LANES))));
}

// @inline
function passing(forward: v128, halves: v128, end: usize, limit: v128): v128 {
  return vanishing(differences(forward, halves, end), limit);
}

/** Where only every second end counts, eight are taken at once. Moves `last` down while none of them passes. */
// @inline
function skipEvenEnds(forward: v128, halves: v128, lowest: usize, last: usize, limit: v128): usize {
  let end = last;
  for (; end >= lowest + 28; end -= 32) {
    const lower = differences(forward, halves, end - 28);
    const upper = differences(forward, halves, end - 12);
    if (v128.any_true(vanishing(i32x4.shuffle(lower, upper, 1, 3, 5, 7), limit))) break;
  }
  return end;
}

/** The last end from `first` to `last` at which the span from `start` passes, or an end before `first`. */
// @inline
export function lastPassingEnd(start: i64, first: i64, last: i64, ends: usize): i64 {
  const entry = entryOf(start);
  const forward = v128.load32_splat(entry);
  const halves = crossed(v128.load32_splat(entry, HALVES));
  const limit = v128.load32_splat(FILTER_LIMIT);
  const allowed = state.evenOnly ? 0b1010 : 0b1111;
  const highest = last - ((last - start) & (state.evenOnly as i64));
  const lowest = ends + 4 * (first as usize);
  const top = ends + 4 * (highest as usize);
  let end = state.evenOnly ? skipEvenEnds(forward, halves, lowest, top, limit) : top;
  let lanes = 0;
  for (; end >= lowest; end -= 16) {
    lanes = i32x4.bitmask(passing(forward, halves, end - 12, limit)) & allowed;
    if (lanes !== 0) break;
  }
  const skipped = ((top - end) >> 2) as i32;
  state.ops += 1 + (skipped >> 2);
  return highest - ((skipped + clz(lanes) - 28) as i64);
}

/** Where landmarks are 1 or 2 apart there are few lengths, so the lanes are better spent on four starts. */
function skipStarts(lowest: usize, highest: usize, gap: i32, toShortest: usize, toLongest: usize): usize {
  const isLandmark = i32x4.eq(v128.and(i32x4(0, 1, 2, 3), i32x4.splat(gap - 1)), i32x4.splat(0));
  const limit = v128.and(v128.load32_splat(FILTER_LIMIT), isLandmark);
  const step: usize = 4 << state.evenOnly;
  let entry = lowest;
  for (; entry + 12 <= highest; entry += 16) {
    const forward = v128.load(entry);
    const halves = crossed(v128.load(entry, HALVES));
    let passed = passing(forward, halves, entry + toShortest, limit);
    for (let end = entry + toShortest + step; end <= entry + toLongest; end += step) {
      passed = v128.or(passed, passing(forward, halves, end, limit));
    }
    if (v128.any_true(passed)) break;
  }
  return entry;
}

/**
 * The first start from `first` to `last`, in steps of `gap` within one brick, from which a span may pass that has
 * one of `count` lengths from `shortest` on; or a start after `last`. Ends outside the brick read its margins.
 */
export function firstPassingStart(
  first: i64,
  last: i64,
  gap: i64,
  shortest: i64,
  count: i32,
  ends: usize,
): i64 {
  const highest = entryOf(last);
  const lowest = highest - 4 * ((last - first) as usize);
  const toShortest = ends + 4 * ((last + shortest) as usize) - highest;
  const toEdge = toShortest + 4 * ((count - 1) & -4);
  // A lane whose length is not asked for gets a limit that nothing is below.
  const lanes = i32x4(0, 1, 2, 3);
  const isAllowed = i32x4.eq(v128.and(lanes, i32x4.splat(state.evenOnly)), i32x4.splat(0));
  const limit = v128.and(v128.load32_splat(FILTER_LIMIT), isAllowed);
  const edgeLimit = v128.and(limit, i32x4.le_s(lanes, i32x4.splat((count - 1) & 3)));
  let entry =
    gap <= 2 ? skipStarts(lowest, highest, gap as i32, toShortest, toShortest + 4 * (count - 1)) : lowest;
  for (; entry <= highest; entry += 4 * (gap as usize)) {
    const forward = v128.load32_splat(entry);
    const halves = crossed(v128.load32_splat(entry, HALVES));
    let passed = passing(forward, halves, entry + toEdge, edgeLimit);
    for (let end = entry + toShortest; end < entry + toEdge; end += 16) {
      passed = v128.or(passed, passing(forward, halves, end, limit));
    }
    if (v128.any_true(passed)) break;
  }
  const skipped = ((entry - lowest) >> 2) as i64;
  state.ops += (1 + ((skipped >> ctz(gap)) as i32)) * ((count + 3) >> 2);
  return first + skipped;
}
