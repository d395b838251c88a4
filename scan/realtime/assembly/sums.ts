// This file computes the fingerprints of up to a brick of symbols, as dot products with a table of powers. Each power
// is cut into limbs of 15 bits. One instruction then multiplies 2 symbols by 4 limbs each, and nothing is reduced until
// the end.

import { reversed } from "../../base/assembly/lanes";
import { BRICK, FILTER_PRIME } from "../constants";
import { FILTER, multiplyAdd, setToOne } from "./field";
import {
  BACKWARD_LETTERS,
  ELEMENT_BYTES,
  FLIP,
  FORWARD_LETTERS,
  FORWARD_SUM,
  LIMBS,
  POWERS,
  state,
  TOTALS,
  ZERO,
} from "./memory";
import { addressOf } from "./window";

/** A residue is two limbs. A brick's sum of byte·limb is below 2^8·2^8·2^15, so it fits a lane. */
const LIMB_BITS = 15;

export function power(exponent: i32): usize {
  return POWERS + exponent * ELEMENT_BYTES;
}

/** Fills the tables from x, which is in place at `power(1)`. A short text never needs them. */
function tabulatePowers(): void {
  state.hasPowers = true;
  setToOne(power(0));
  for (let exponent = 0; exponent < BRICK; exponent += 2) {
    multiplyAdd(power(exponent + 1), power(exponent), power(1), ZERO);
    multiplyAdd(power(exponent + 2), power(exponent + 1), power(1), ZERO);
    const even = v128.load(power(exponent));
    const odd = v128.load(power(exponent + 1));
    const mask = i32x4.splat((1 << LIMB_BITS) - 1);
    const limbs = LIMBS + exponent * ELEMENT_BYTES;
    v128.store(limbs, pairUp(v128.and(even, mask), v128.and(odd, mask)));
    v128.store(limbs, pairUp(i32x4.shr_u(even, LIMB_BITS), i32x4.shr_u(odd, LIMB_BITS)), 16);
  }
}

function pairUp(even: v128, odd: v128): v128 {
  return v128.or(even, i32x4.shl(odd, 16));
}

function storeWidened(target: usize, bytes: v128): void {
  v128.store(target, i16x8.extend_low_i8x16_u(bytes));
  v128.store(target, i16x8.extend_high_i8x16_u(bytes), 16);
}

/** Writes the bytes, and their partners in reverse, as 16-bit letters. Zeros follow both. */
function spell(source: usize, count: i32): void {
  const flip = v128.load8_splat(FLIP);
  for (let index = 0; index < count; index += 16) {
    storeWidened(FORWARD_LETTERS + 2 * index, v128.load(source + index));
    const last = v128.xor(v128.load(source + count - 16 - index), flip);
    storeWidened(BACKWARD_LETTERS + 2 * index, reversed(last));
  }
  store<u64>(2 * count, 0, FORWARD_LETTERS);
  store<u64>(2 * count, 0, BACKWARD_LETTERS);
}

/** Four 64-bit totals become 256·total + low + 2^15·high. After three planes they are below 2^63. */
function accumulate(totals: usize, low: v128, high: v128): void {
  const weight = i32x4.splat(1 << LIMB_BITS);
  const first = i64x2.add(i64x2.extend_low_i32x4_u(low), i64x2.extmul_low_i32x4_u(high, weight));
  const second = i64x2.add(i64x2.extend_high_i32x4_u(low), i64x2.extmul_high_i32x4_u(high, weight));
  v128.store(totals, i64x2.add(i64x2.shl(v128.load(totals), 8), first));
  v128.store(totals, i64x2.add(i64x2.shl(v128.load(totals, 16), 8), second), 16);
}

function addPlane(source: usize, count: i32): void {
  state.ops += (count + 15) >> 4;
  spell(source, count);
  let forwardLow = i32x4.splat(0);
  let forwardHigh = forwardLow;
  let backwardLow = forwardLow;
  let backwardHigh = forwardLow;
  for (let offset = 0; offset < 2 * count; offset += 4) {
    const low = v128.load(8 * offset, LIMBS);
    const high = v128.load(8 * offset, LIMBS + 16);
    const forward = v128.load32_splat(offset, FORWARD_LETTERS);
    const backward = v128.load32_splat(offset, BACKWARD_LETTERS);
    forwardLow = i32x4.add(forwardLow, i32x4.dot_i16x8_s(forward, low));
    forwardHigh = i32x4.add(forwardHigh, i32x4.dot_i16x8_s(forward, high));
    backwardLow = i32x4.add(backwardLow, i32x4.dot_i16x8_s(backward, low));
    backwardHigh = i32x4.add(backwardHigh, i32x4.dot_i16x8_s(backward, high));
  }
  accumulate(TOTALS, forwardLow, forwardHigh);
  accumulate(TOTALS + 32, backwardLow, backwardHigh);
}

/** For the `count` symbols T from `start` on: Σ T[i]·x^i, and after it Σ partner(T[i])·x^(count−1−i). */
export function sumSymbols(start: i64, count: i32): void {
  if (!state.hasPowers) tabulatePowers();
  for (let plane = state.planes - 1; plane > 0; plane--) addPlane(addressOf(plane, start), count);
  // The filter sees only the lowest plane.
  store<u64>(TOTALS + 2 * FILTER, 0);
  store<u64>(TOTALS + 2 * FILTER, 0, 32);
  addPlane(addressOf(0, start), count);
  for (let lane = 0; lane < 8; lane++) {
    const total = load<u64>(8 * lane, TOTALS);
    const isFilter = ((4 * lane) & 15) === FILTER;
    store<u32>(4 * lane, (isFilter ? total % FILTER_PRIME : total % state.prime) as u32, FORWARD_SUM);
    store<u64>(8 * lane, 0, TOTALS);
  }
}
