// This file provides the vector steps that more than one kernel needs. A vector has 16 lanes of one byte each.

// @inline
export function reversed(bytes: v128): v128 {
  return i8x16.shuffle(bytes, bytes, 15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0);
}

/** Looks up each byte's low four bits, which tell A, C, G, T and N apart. */
// @inline
export function byLowBits(table: v128, symbols: v128): v128 {
  return i8x16.swizzle(table, v128.and(symbols, i8x16.splat(15)));
}
