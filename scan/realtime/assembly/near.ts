// This file decides a stretch of the stream from the window alone, with no fingerprint; this is the near sieve. A
// palindrome that beats the longest contains a shortest one that does, around the same centre. On most texts the outer
// symbols rule that one out, at 16 places at a time. The sieve gives up once it has used its allowance of steps.

import { SIEVE_ALLOWANCE } from "../constants";
import { coarser, improve, reachOf } from "./levels";
import { FLIP, ring, state } from "./memory";
import { addressOf, symbolIn } from "./window";

/** On random bases, one place in 4^6 passes. */
const OUTER_PAIRS = 6;

/** A text that defeats the sieve tends to go on doing so, so the sieve then skips this many stretches. */
const REST = 4;

let allowance = 0;

/** For 16 spans side by side: whether their symbols pair up `depth` places in from both ends. */
// @inline
function pairsAt(left: usize, right: usize, depth: usize, flip: v128): v128 {
  return i8x16.eq(v128.xor(v128.load(left + depth), v128.load(right - depth)), flip);
}

/** Bit i is set unless the outer symbols show that the span at `start` + i is no palindrome. */
function survivors(start: i64, length: i64): i32 {
  const flip = v128.load8_splat(FLIP);
  const pairs = min(length >> 1, OUTER_PAIRS) as i32;
  const left = addressOf(0, start);
  const right = addressOf(0, start + length - pairs) + pairs - 1;
  let paired = i8x16.splat(-1);
  for (let pair = 0; pair < pairs; pair++) {
    paired = v128.and(paired, pairsAt(left, right, pair, flip));
  }
  return i8x16.bitmask(paired);
}

/**
 * Moves `start` on, 16 places at a time, while no span survives. This is the inner loop on most texts, so it is
 * unrolled. A span needs `OUTER_PAIRS` symbols; pairs past its middle repeat earlier ones.
 */
function skipBarren(first: i64, length: i64): i64 {
  const flip = v128.load8_splat(FLIP);
  const window = ring(0).address;
  const mask = ring(0).mask;
  const lastStart = state.now - length;
  let start = first;
  for (; start <= lastStart; start += 16) {
    const left = window + ((start as usize) & mask);
    const right = window + (((start + length - OUTER_PAIRS) as usize) & mask) + OUTER_PAIRS - 1;
    const outer = v128.and(pairsAt(left, right, 0, flip), pairsAt(left, right, 1, flip));
    const middle = v128.and(pairsAt(left, right, 2, flip), pairsAt(left, right, 3, flip));
    const inner = v128.and(pairsAt(left, right, 4, flip), pairsAt(left, right, 5, flip));
    if (v128.any_true(v128.and(v128.and(outer, middle), inner))) break;
  }
  state.ops += ((start - first) >> 4) as i32;
  return start;
}

/** Whether two symbols pair. Once the allowance is spent, the answer is always no. */
// @inline
function pairsUp(left: i64, right: i64): bool {
  return --allowance >= 0 && (symbolIn(addressOf(0, left)) ^ symbolIn(addressOf(0, right))) === state.flip;
}

/** Takes the longest palindrome around the same centre that starts at a landmark, if it is better. */
function trimToLandmark(start: i64, end: i64): void {
  for (let gap = state.gap; ; gap = coarser(gap)) {
    allowance--;
    const withinReach = max(start, (start + end - reachOf(gap) + 2) >> 1);
    const landmark = (withinReach + gap - 1) & -gap;
    const length = start + end - 2 * landmark;
    if (length > state.bestLength) improve(landmark, length);
    if (end - start < reachOf(gap)) return;
  }
}

function examine(start: i64, end: i64): void {
  for (let left = start, right = end - 1; left < right; left++, right--) {
    if (!pairsUp(left, right)) return;
  }
  const mostGrowth = min(start, state.now - end);
  let growth: i64 = 0;
  while (growth < mostGrowth && pairsUp(start - growth - 1, end + growth)) growth++;
  trimToLandmark(start - growth, end + growth);
}

/** A centre is named by start + end. They go from left to right, so the earliest of equally long palindromes wins. */
function sieveParity(firstCentre: i64, parity: i64): void {
  const now = state.now;
  let centre = firstCentre;
  while (--allowance >= 0) {
    const length = state.bestLength + 2 - ((state.bestLength ^ parity) & 1);
    let start = max(0, (centre - length) >> 1);
    if (length >= OUTER_PAIRS) start = skipBarren(start, length);
    if (start + length > now) return;
    const skipped = ctz(survivors(start, length) | (1 << 16));
    if (start + skipped + length > now) return;
    centre = 2 * (start + skipped) + length;
    if (skipped < 16) {
      examine(start + skipped, start + skipped + length);
      centre += 2;
    }
  }
}

/**
 * Takes the best palindrome that ends after `from` and had at most `longestBefore` symbols there.
 * False if it gave up; what it took until then is still the earliest palindrome of its length.
 */
export function sieveNear(from: i64, longestBefore: i64): bool {
  if (from < state.restsUntil) return false;
  const granted = SIEVE_ALLOWANCE + (((state.now - from) as i32) >> 1);
  allowance = granted;
  for (let parity = 0; parity + state.evenOnly < 2; parity++) sieveParity(2 * from - longestBefore, parity);
  state.ops += granted - allowance;
  if (allowance >= 0) return true;
  state.restsUntil = state.now + REST * (state.now - from);
  return false;
}
