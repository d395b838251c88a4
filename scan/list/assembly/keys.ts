// This file gives each place a key: the two-bit codes of up to four symbols, in one byte. So one comparison of vectors
// tries four pairs at 16 places. Arms that match have equal keys, and so do a few that do not.

import { CODES_TABLE, KEY_SYMBOLS, LANES, LEFT_KEYS, RIGHT_KEYS, TEXT } from "../constants";
import { isDna } from "./pairs";

/** Each lane gets the lane before it, and the first gets the last of `earlier`. */
// @inline
function oneBack(earlier: v128, lanes: v128): v128 {
  return i8x16.shuffle(earlier, lanes, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30);
}

// @inline
function twoBack(earlier: v128, lanes: v128): v128 {
  return i8x16.shuffle(earlier, lanes, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29);
}

/**
 * Writes each key twice: as a right arm reads it, and as a left arm does. Codes are joined into twos, and twos into
 * fours. No shift carries into the next byte. The first turn only fills the vectors that are carried along.
 */
export function writeKeys(from: i32, to: i32, keySymbols: i32): void {
  const table = v128.load(CODES_TABLE);
  // This is loaded, because V8 would build a constant anew in each turn of the loop.
  store<u8>(LEFT_KEYS, 15);
  const lowBits = v128.load8_splat(LEFT_KEYS);
  const keyBits = (1 << (2 * keySymbols)) - 1;
  const mask = i8x16.splat(keyBits as i8);
  const complement = i8x16.splat(isDna ? -1 : 0);
  let lastCodes = mask;
  let lastForward = mask;
  let lastBackward = mask;
  for (let at = from - LANES; at < to; at += LANES) {
    const codes = i8x16.swizzle(table, v128.and(v128.load(at, TEXT + KEY_SYMBOLS - 1), lowBits));
    const before = oneBack(lastCodes, codes);
    const forward = v128.or(before, i16x8.shl(codes, 2));
    const backward = v128.or(codes, i16x8.shl(before, 2));
    const rightKey = v128.or(twoBack(lastForward, forward), i16x8.shl(forward, 4));
    const leftKey = v128.or(backward, i16x8.shl(twoBack(lastBackward, backward), 4));
    v128.store(at, v128.and(rightKey, mask), RIGHT_KEYS);
    v128.store(at, v128.and(v128.xor(leftKey, complement), mask), LEFT_KEYS);
    lastCodes = codes;
    lastForward = forward;
    lastBackward = backward;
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
