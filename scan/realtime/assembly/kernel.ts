// This file exports the entry points of the real-time kernel, which `../kernel.ts` describes. Positions are passed as
// doubles, because a 64-bit integer would reach JavaScript as a BigInt.

import { BRICK, FILTER_POINT, FILTER_PRIME } from "../constants";
import { sieveFar } from "./far";
import { catchUp, wakeFor } from "./lazy";
import { improve, slackOf } from "./levels";
import { ring, state } from "./memory";
import { sieveNear } from "./near";
import { closeBricks, setOrigin } from "./prefixes";
import { applyRule } from "./rule";
import { power } from "./sums";
import { forget } from "./tables";
import { appendToWindow } from "./window";

export { checkpointAddress, confirmedPeriod } from "./for-tests";
export { BYTE_INBOX, RINGS, STATE, WORD_INBOX } from "./memory";
export { forget, prepareFilter } from "./tables";
export { splitWords, widen } from "./window";

export function setMode(isDna: bool, isEvenOnly: bool): void {
  state.flip = isDna as u32;
  state.evenOnly = isEvenOnly as i32;
}

export function setScheme(base: f64, size: f64, topGap: f64, nearReach: f64, certainLength: f64): void {
  state.certainLength = certainLength as i64;
  state.baseBits = ctz(base as i64);
  state.size = size as i64;
  state.topGap = topGap as i64;
  state.nearReach = nearReach as i64;
}

export function setField(prime: u32, x0: u32, x1: u32, x2: u32, hasFilter: bool): void {
  state.prime = prime;
  state.filterLimit = hasFilter ? i32.MAX_VALUE / FILTER_PRIME + 1 : i32.MAX_VALUE;
  state.hasPowers = false;
  v128.store(power(1), i32x4(x0, x1, x2, FILTER_POINT));
}

export function placeRing(index: i32, address: usize, bytes: usize, mask: usize, shift: u32): void {
  const placed = ring(index);
  placed.address = address;
  placed.bytes = bytes;
  placed.mask = mask;
  placed.shift = shift;
}

export function reset(isLazy: bool): void {
  state.isLazy = isLazy;
  state.hasLostTrack = false;
  state.now = 0;
  state.planes = 1;
  state.gap = 1;
  state.restsUntil = 0;
  state.confirmedCentre = 0;
  state.confirmedEnd = 0;
  state.period = 0;
  improve(0, 0);
  setOrigin(0);
  forget();
}

/** After `reset`, moves on to the position of a stored state. The host then writes its window and checkpoints. */
export function resume(now: f64, bestStart: f64, bestLength: f64): void {
  state.now = now as i64;
  if (!state.isLazy) state.hashedUntil = state.now & -BRICK;
  improve(bestStart as i64, bestLength as i64);
}

/** Brings the longest palindrome up to date with the symbols after `from`, all of them in one brick. */
function settle(from: i64): void {
  // No palindrome was longer than this at `from`, so none that ends in the stretch starts before `oldest`.
  const longestBefore = state.bestLength + slackOf(state.bestLength, state.gap) - 2;
  const oldest = max(0, 2 * from - longestBefore - state.now);
  if (state.isLazy) wakeFor(longestBefore);
  if (!state.isLazy) {
    closeBricks();
    if (oldest < state.origin) state.hasLostTrack = true;
    if (state.hasLostTrack) return;
  }
  const isSettled =
    (state.isLazy || sieveFar(from, oldest)) &&
    (state.bestLength >= state.nearReach || sieveNear(from, min(longestBefore, state.nearReach)));
  if (isSettled) return;
  if (state.isLazy) catchUp(oldest);
  applyRule(from);
}

export function append(count: i32): i32 {
  state.ops = 0;
  for (let offset = 0; offset < count; ) {
    const from = state.now;
    const room = BRICK - ((from as i32) & (BRICK - 1));
    const stretch = min(room, count - offset);
    state.ops++;
    appendToWindow(offset, stretch);
    state.now += stretch;
    settle(from);
    offset += stretch;
  }
  return state.ops;
}

export function bestStart(): f64 {
  return state.bestStart as f64;
}

export function bestLength(): f64 {
  return state.bestLength as f64;
}

export function hasLostTrack(): bool {
  return state.hasLostTrack;
}
