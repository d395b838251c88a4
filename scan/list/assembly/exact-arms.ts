// This file sieves for arms with no mismatch. Two comparisons of keys try 8 pairs at 16 places. One of three quick
// loops skips the places that fail on those, and `tryLoops` looks closer at the few that are left.

import { KEY_SYMBOLS, LANES, RIGHT_KEYS, SAMPLED_PAIRS } from "../constants";
import { leftKeys, rightKeys } from "./keys";
import { job, tryRow } from "./rows";

/** A lane is zero where the keys that lie `depth` pairs into the two arms are equal. */
// @inline
function difference(left: i32, right: i32, depth: i32): v128 {
  return v128.xor(leftKeys(left - depth), rightKeys(right + depth));
}

/** A lane is zero where the left arm has the key `inner`, and the key `outer` at `depth` pairs from its end. */
// @inline
function sought(left: i32, depth: i32, inner: v128, outer: v128): v128 {
  return v128.or(v128.xor(leftKeys(left), inner), v128.xor(leftKeys(left - depth), outer));
}

function skipWithoutLoops(from: i32, to: i32, depth: i32): i32 {
  let row = from;
  while (row < to && i8x16.all_true(sought(row, depth, rightKeys(row), rightKeys(row + depth)))) row += LANES;
  return row;
}

function skipLoopByLoop(from: i32, to: i32, depth: i32, minLoop: i32, maxLoop: i32): i32 {
  for (let row = from; row < to; row += LANES) {
    const inner = rightKeys(row);
    const outer = rightKeys(row + depth);
    let least = sought(row - minLoop, depth, inner, outer);
    for (let left = row - maxLoop; left < row - minLoop; left++) {
      least = i8x16.min_u(least, sought(left, depth, inner, outer));
    }
    if (!i8x16.all_true(least)) return row;
  }
  return to;
}

/**
 * An arm of `stride` + 7 pairs that starts at most `stride` − 1 places before a sample has 8 pairs from the sample on.
 * So only the samples' keys are sought, among 16 loops at a time. Two samples share a turn, half a row apart.
 */
function skipBySamples(from: i32, to: i32, stride: i32, minLoop: i32, maxLoop: i32): i32 {
  const half = LANES / 2;
  const farthest = maxLoop + 2 * (stride - 1);
  for (let row = from; row < to; row += LANES) {
    for (let sample = row + stride - 1; sample < row + half; sample += stride) {
      const inner = v128.load8_splat(sample, RIGHT_KEYS);
      const outer = v128.load8_splat(sample, RIGHT_KEYS + KEY_SYMBOLS);
      const laterInner = v128.load8_splat(sample + half, RIGHT_KEYS);
      const laterOuter = v128.load8_splat(sample + half, RIGHT_KEYS + KEY_SYMBOLS);
      for (let left = sample - farthest; left <= sample - minLoop; left += LANES) {
        const least = i8x16.min_u(
          sought(left, KEY_SYMBOLS, inner, outer),
          sought(left + half, KEY_SYMBOLS, laterInner, laterOuter),
        );
        if (!i8x16.all_true(least)) return row;
      }
    }
  }
  return to;
}

/** The last key may overlap the one before it. */
function tryLoops(row: i32, deepest: i32): void {
  const farthest = row - job.maxLoop;
  const step = job.loopStep;
  for (let left = row - job.minLoop; left >= farthest; left -= step) {
    const inner = v128.or(difference(left, row, 0), difference(left, row, min(deepest, KEY_SYMBOLS)));
    if (i8x16.all_true(inner)) continue;
    const outer = v128.or(
      difference(left, row, min(deepest, 2 * KEY_SYMBOLS)),
      difference(left, row, deepest),
    );
    if (!i8x16.all_true(v128.or(inner, outer))) tryRow(left, row);
  }
}

export function sieveExactArms(): void {
  const to = job.end;
  const minLoop = job.minLoop;
  const maxLoop = job.maxLoop;
  const pairs = job.pairs;
  const deepest = pairs - KEY_SYMBOLS;
  const second = min(deepest, KEY_SYMBOLS);
  for (let row = job.start; ; row += LANES) {
    if (maxLoop === 0) row = skipWithoutLoops(row, to, second);
    else if (pairs < SAMPLED_PAIRS || maxLoop < 4) row = skipLoopByLoop(row, to, second, minLoop, maxLoop);
    else row = skipBySamples(row, to, pairs < SAMPLED_PAIRS + 4 ? 4 : 8, minLoop, maxLoop);
    if (row >= to) return;
    tryLoops(row, deepest);
  }
}
