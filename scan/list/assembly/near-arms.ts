// This file sieves for arms with mismatches. It goes outwards from 16 centres at once, one key a step, and counts how
// many of the latest keys were equal. A mismatch spoils only one key, so an arm shows as a high count. Each step adds
// one key and drops one, so the time does not depend on the length of the arm.

import { LANES } from "../constants";
import { leftKeys, rightKeys } from "./keys";
import { job, tryRow } from "./rows";

/** A lane is −1 where the keys are equal, and otherwise 0. */
// @inline
function equalKeys(left: i32, right: i32): v128 {
  return i8x16.eq(leftKeys(left), rightKeys(right));
}

/** How many keys are equal, of those that start less than `span` pairs into the arms. */
// @inline
function countWithin(left: i32, right: i32, span: i32, step: i32): v128 {
  let count = i8x16.splat(0);
  for (let depth = 0; depth < span; depth += step)
    count = i8x16.sub(count, equalKeys(left - depth, right + depth));
  return count;
}

/** The first right end, from `first` on in steps of one key, where a lane has more than `tooFew` equal keys. */
// @inline
function skipKeys(sum: i32, first: i32, last: i32, span: i32, step: i32, tooFew: v128): i32 {
  let right = first;
  let left = sum - first;
  let count = countWithin(left, right, span, step);
  for (; right <= last; right += step, left -= step) {
    count = i8x16.sub(count, equalKeys(left - span, right + span));
    if (v128.any_true(i8x16.sub_sat_u(count, tooFew))) break;
    count = i8x16.add(count, equalKeys(left, right));
  }
  return right;
}

/** Sieves the centres whose innermost pairs have this loop. Those with the next loop lie between them. */
function sieveCentres(loop: i32, step: i32): void {
  // Wherever an arm starts among the `step` pairs up to a key, it holds this many whole keys from that one on.
  const keys = (job.pairs - step + 1) / step;
  const span = (keys - 1) * step;
  const isSelective = keys > job.mismatches;
  const tooFew = i8x16.splat((keys - job.mismatches - 1) as i8);
  const deepest = (job.maxLoop - loop) >> 1;
  const from = job.start;
  const to = job.end;
  for (let row = from - deepest; row < to; row += LANES) {
    const sum = 2 * row - loop;
    const last = min(row + deepest, to - 1);
    for (let right = max(row, from - LANES + 1); right <= last; ) {
      if (isSelective)
        right = skipKeys(sum, right + step - 1, last + step - 1, span, step, tooFew) - step + 1;
      for (const end = min(right + step - 1, last); right <= end; right++) tryRow(sum - right, right);
    }
  }
}

export function sieveNearArms(keySymbols: i32): void {
  const lastLoop = min(job.minLoop + 1, job.maxLoop);
  for (let loop = job.minLoop; loop <= lastLoop; loop += job.loopStep) sieveCentres(loop, keySymbols);
}
