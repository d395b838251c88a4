// This file tells exactly which of 16 pairs of symbols match. It is the vector form of `Pairing.pairs`.

import { byLowBits, reversed } from "../../base/assembly/lanes";
import { BITS_TABLE, PARTNERS_TABLE, SCRATCH_BYTES, TEXT } from "../constants";

export let isDna = false;
let planes = 1;
let unpaired = 0;

export function setPairing(dna: bool, planesInUse: i32, unpairedSymbol: i32): void {
  isDna = dna;
  planes = planesInUse;
  unpaired = unpairedSymbol;
}

// @inline
function bytesAt(index: i32, isReversed: bool): v128 {
  return isReversed ? reversed(v128.load(index, TEXT)) : v128.load(index, TEXT);
}

/** A lane is set where the symbols from `left` on, perhaps reversed, do not pair with those from `right` on. */
// @inline
export function mismatchesAt(left: i32, right: i32, isReversed: bool): v128 {
  const zero = i8x16.splat(0);
  if (isDna) {
    const bits = byLowBits(v128.load(BITS_TABLE), bytesAt(left, isReversed));
    return i8x16.eq(v128.and(bits, byLowBits(v128.load(PARTNERS_TABLE), bytesAt(right, false))), zero);
  }
  let differs = zero;
  let isUnpaired = i8x16.splat(unpaired >> (8 * planes) === 0 ? -1 : 0);
  for (let plane = 0; plane < planes; plane++) {
    const bytes = bytesAt(right + plane * SCRATCH_BYTES, false);
    const unpairedByte = unpaired >> (8 * plane);
    differs = v128.or(differs, v128.xor(bytes, bytesAt(left + plane * SCRATCH_BYTES, isReversed)));
    isUnpaired = v128.and(isUnpaired, i8x16.eq(bytes, i8x16.splat(unpairedByte as i8)));
  }
  return v128.or(i8x16.ne(differs, zero), isUnpaired);
}
