// This file gives the exact test to a row, which is 16 neighbouring places with the same loop, and writes down those
// that pass.

import { FOUND, JOB, LOOP_BITS, MOST_FOUND } from "../constants";
import { mismatchesAt } from "./pairs";

/** The arguments of the current call of `sieve`, and its counts. */
@unmanaged
class Job {
  start: i32;
  end: i32;
  earliest: i32;
  minLoop: i32;
  maxLoop: i32;
  loopStep: i32;
  pairs: i32;
  mismatches: i32;
  found: i32;
  tried: i32;
}

export const job = changetype<Job>(JOB);

export function triedRows(): i32 {
  return job.tried;
}

function write(left: i32, right: i32): void {
  if (right < job.start || right >= job.end || left < job.earliest) return;
  const candidate = ((right - job.start) << LOOP_BITS) + job.maxLoop - (right - left);
  if (job.found < MOST_FOUND) store<i32>(4 * job.found, candidate, FOUND);
  job.found++;
}

export function tryRow(left: i32, right: i32): void {
  job.tried++;
  let starts = v128.not(mismatchesAt(left - 1, right, false));
  if (right - left >= job.minLoop + 2) starts = v128.and(starts, mismatchesAt(left, right - 1, false));
  // Each mismatch takes one of a lane's lives.
  let lives = v128.and(starts, i8x16.splat((job.mismatches + 1) as i8));
  for (let depth = 1; depth < job.pairs && v128.any_true(lives); depth++) {
    lives = i8x16.sub_sat_u(lives, i8x16.neg(mismatchesAt(left - 1 - depth, right + depth, false)));
  }
  for (let lanes = i8x16.bitmask(i8x16.ne(lives, i8x16.splat(0))); lanes !== 0; lanes &= lanes - 1) {
    write(left + ctz(lanes), right + ctz(lanes));
  }
}
