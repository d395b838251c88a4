// This file makes and compares the fingerprints of prefixes. For the first h symbols of the text T, they are
// F = Σ T[i]·x^i, G = Σ partner(T[i])·x^(h−1−i) and X = x^h. They are stored only at the ends of bricks, as
// checkpoints. Any other prefix is computed from a checkpoint and the window.

import { BRICK, BRICK_BITS, CHECKPOINT_BYTES, PLANES } from "../constants";
import { multiplyAdd, setToOne } from "./field";
import {
  BACKWARD_SUM,
  ELEMENT_BYTES,
  FORWARD_SUM,
  LEFT_PREFIX,
  PREFIX_BYTES,
  RIGHT_PREFIX,
  ring,
  state,
  ZERO,
} from "./memory";
import { power, sumSymbols } from "./sums";
import { addressOf } from "./window";

// Byte offsets within a checkpoint. The head is the lowest plane of the 8 symbols after it.
export const FORWARD = 0;
export const BACKWARD = ELEMENT_BYTES;
export const POWER = 2 * ELEMENT_BYTES;
export const HEAD = PREFIX_BYTES;

/** A checkpoint is stored once, in the ring of the highest level whose gap divides it. */
export function checkpointAt(position: i64): usize {
  const home = ring(PLANES + (ctz(position | max(state.topGap, BRICK)) as i32) - BRICK_BITS);
  return home.address + (((position >> (home.shift as i64)) as usize) & home.mask) * CHECKPOINT_BYTES;
}

/** Prefixes are counted from this checkpoint on. */
export function setOrigin(origin: i64): void {
  state.origin = origin;
  state.hashedUntil = origin;
  const empty = checkpointAt(origin);
  v128.store(empty + FORWARD, i32x4.splat(0));
  v128.store(empty + BACKWARD, i32x4.splat(0));
  setToOne(empty + POWER);
}

/** Writes to `result` the prefix that is `count` symbols longer than the checkpoint at `start`. */
function extend(result: usize, start: i64, count: i32): void {
  const before = checkpointAt(start);
  state.ops++;
  sumSymbols(start, count);
  multiplyAdd(result + FORWARD, before + POWER, FORWARD_SUM, before + FORWARD);
  multiplyAdd(result + BACKWARD, before + BACKWARD, power(count), BACKWARD_SUM);
  multiplyAdd(result + POWER, before + POWER, power(count), ZERO);
}

/** Makes the checkpoint after each whole brick that lacks one. */
// @inline
export function closeBricks(): void {
  for (; state.hashedUntil + BRICK <= state.now; state.hashedUntil += BRICK) {
    const start = state.hashedUntil;
    store<u64>(checkpointAt(start) + HEAD, load<u64>(addressOf(0, start)));
    extend(checkpointAt(start + BRICK), start, BRICK);
  }
}

/** The prefix of a checkpoint, or of a position in the window, which is then computed into `spare`. */
function prefixAt(position: i64, spare: usize): usize {
  const count = (position as i32) & (BRICK - 1);
  if (count === 0) return checkpointAt(position);
  extend(spare, position - count, count);
  return spare;
}

/**
 * Whether F(end) + G(start)·X(end) = F(start) + G(end)·X(start). True for every palindrome, and for
 * another span of length m at fewer than m points of the field.
 */
export function fingerprintsMatch(start: i64, end: i64): bool {
  const left = prefixAt(start, LEFT_PREFIX);
  const right = prefixAt(end, RIGHT_PREFIX);
  state.ops++;
  multiplyAdd(FORWARD_SUM, left + BACKWARD, right + POWER, right + FORWARD);
  multiplyAdd(BACKWARD_SUM, right + BACKWARD, left + POWER, left + FORWARD);
  return (i32x4.bitmask(i32x4.ne(v128.load(FORWARD_SUM), v128.load(BACKWARD_SUM))) & 0b111) === 0;
}
