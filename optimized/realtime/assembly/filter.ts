// The filter: the fingerprint in GF(p) alone, cheap enough to take at every symbol and never reduced in full.
// Within a block F < p·2^31, G < 2p + 2^21 and X < 2p. A cache holds the values at recent starts.

import { BLOCK } from "../constants";
import { FILTER, residue } from "./field";
import { CACHE, CACHE_ENTRIES, CACHE_ENTRY_BYTES, state } from "./memory";
import { BACKWARD, checkpointAt, FORWARD, POWER } from "./prefixes";
import { symbolAt } from "./window";

/** What a test needs to know about its start. Signs are turned so that the test only adds. */
@unmanaged
export class Start {
  /** The complement of the position, so that an empty entry matches none. */
  tag: i64;
  minusForward: u64;
  backward: u64;
  minusPower: u64;
}

let isCacheUsed = false;

export function forget(): void {
  if (isCacheUsed) memory.fill(CACHE, 0, CACHE_ENTRIES * CACHE_ENTRY_BYTES);
  isCacheUsed = false;
}

export function setFilterPoint(point: u64): void {
  const prime = state.prime;
  state.point = point;
  state.pointQuotient = (point << 32) / prime;
  state.maxMultiple = u64.MAX_VALUE / prime;
  // prime^(2^62 − 1), by Euler's theorem. For the prime 2 it is 0, and the filter lets everything pass.
  let inverse: u64 = 1;
  for (let bit = 0; bit < 62; bit++) inverse = prime * inverse * inverse;
  state.primeInverse = inverse;
}

/** Shoup's product of the point and a value below 2^32. It is below 2p. */
// @inline
export function timesPoint(value: u64): u64 {
  return value * state.point - ((value * state.pointQuotient) >> 32) * state.prime;
}

/**
 * The equation of `isPalindrome`, given F, G and X at the end. The sum is below 2^64, and a multiple of p
 * exactly if dividing it modulo 2^64 gives a small quotient (Granlund and Montgomery, 1994).
 */
// @inline
export function passes(start: Start, forward: u64, backward: u64, power: u64): bool {
  const difference = forward + start.minusForward + start.backward * power + start.minusPower * backward;
  return difference * state.primeInverse <= state.maxMultiple;
}

/** Neighbouring multiples of 2^`gapBits` have neighbouring entries. */
// @inline
export function entryFor(position: i64, gapBits: i64): Start {
  return changetype<Start>(
    CACHE + (((position >> gapBits) as usize) & (CACHE_ENTRIES - 1)) * CACHE_ENTRY_BYTES,
  );
}

/** Caches a checkpoint, or all multiples of 2^`gapBits` in the window's block around another position. */
export function cacheStarts(wanted: i64, gapBits: i64): void {
  const first = wanted & -BLOCK;
  const last = wanted === first ? first : min(first + BLOCK - 1, state.now);
  const between = ((1 as i64) << gapBits) - 1;
  const checkpoint = checkpointAt(first);
  let forward = residue(checkpoint + FORWARD, FILTER);
  let backward = residue(checkpoint + BACKWARD, FILTER);
  let power = residue(checkpoint + POWER, FILTER);
  state.ops++;
  isCacheUsed = true;
  for (let position = first; position <= last; position++) {
    if ((position & between) === 0) {
      const entry = entryFor(position, gapBits);
      entry.tag = ~position;
      entry.minusForward = (state.prime << 31) - forward;
      entry.backward = backward;
      entry.minusPower = 2 * state.prime - power;
    }
    const symbol = symbolAt(position);
    forward += (symbol as u64) * power;
    backward = timesPoint(backward) + ((symbol ^ state.flip) as u64);
    power = timesPoint(power);
  }
}
