// Gives each place a key: the two-bit codes of up to four symbols, in one byte. So one comparison of vectors
// tries four pairs at 16 places. Arms that match have equal keys, and so do a few that do not.

import { byLowBits } from "../../base/assembly/lanes";
import { CODES_TABLE, KEY_SYMBOLS, LANES, LEFT_KEYS, RIGHT_KEYS, TEXT } from "../constants";
import { isDna } from "./pairs";

/** The codes of two neighbours share a nibble, so one more lookup can turn them round and complement them. */
export function writeKeys(from: i32, to: i32, keySymbols: i32): void {
  const codes = v128.load(CODES_TABLE);
  const keyBits = (1 << (2 * keySymbols)) - 1;
  const mask = i8x16.splat(keyBits as i8);
  const swapped = i8x16(0, 4, 8, 12, 1, 5, 9, 13, 2, 6, 10, 14, 3, 7, 11, 15);
  const turned = v128.xor(swapped, i8x16.splat(isDna ? 15 : 0));
  for (let at = from; at < to + LANES; at += LANES) {
    const second = byLowBits(codes, v128.load(at, TEXT + 1));
    v128.store(at, v128.or(byLowBits(codes, v128.load(at, TEXT)), i16x8.shl(second, 2)), RIGHT_KEYS);
  }
  for (let at = from; at < to; at += LANES) {
    const low = v128.load(at, RIGHT_KEYS);
    const high = v128.load(at, RIGHT_KEYS + 2);
    const leftKey = v128.or(byLowBits(turned, high), i16x8.shl(byLowBits(turned, low), 4));
    v128.store(at, v128.and(v128.or(low, i16x8.shl(high, 4)), mask), RIGHT_KEYS);
    v128.store(at, v128.and(leftKey, mask), LEFT_KEYS);
  }
}

/** The keys of the left arms that end at `left` and at the 15 places after it. */
// @inline
export function leftKeys(left: i32): v128 {
  return v128.load(left, LEFT_KEYS - KEY_SYMBOLS);
}

/** The keys of the right arms that start at `right` and at the 15 places after it. */
// @inline
export function rightKeys(right: i32): v128 {
  return v128.load(right, RIGHT_KEYS);
}
