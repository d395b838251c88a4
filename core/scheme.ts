// This file chooses the landmarks that meet a guarantee (Theorems 3.1 to 3.3, repaired), and says how far an answer can
// then be from the truth. A landmark is a position at which an engine keeps the fingerprint of all the text before it.

import type { Guarantee } from "./guarantee.js";
import { MAX_SYMBOLS } from "./limits.js";

/** Level k keeps the last `size` multiples of `base`^k. Level `top`, if finite, keeps every multiple. */
export interface Scheme {
  readonly base: number;
  readonly size: number;
  readonly top: number;
}

/** The fewest landmarks on a level for which Lemma 3.4 holds. Sections 4 and 5 rest on that lemma. */
export const MIN_BINARY_SIZE = 12;
const SPARSE_SIZE = 4;

/** This is exact, whereas `Math.log2` rounds up just below a power of two. */
function floorLog2(value: number): number {
  let exponent = 0;
  while (2 ** (exponent + 1) <= value) exponent++;
  return exponent;
}

// The caps below keep every position an exact double. They change nothing on a stream within the length limit.

/** The scheme of base 2 that meets the guarantee, with at least 12 landmarks on a level. */
export function binaryScheme(guarantee: Guarantee): Scheme {
  if (guarantee.kind === "additive") {
    const top = floorLog2(Math.min(guarantee.error, 2 * MAX_SYMBOLS) + 2) - 1;
    return { base: 2, size: MIN_BINARY_SIZE, top };
  }
  const size = Math.min(Math.ceil(2 + 4 / guarantee.epsilon), 2 * MAX_SYMBOLS);
  return { base: 2, size: Math.max(MIN_BINARY_SIZE, size), top: Infinity };
}

/** The scheme with the fewest landmarks that meets the guarantee. From ε = 2 on, it has a larger base. */
export function leanestScheme(guarantee: Guarantee): Scheme {
  if (guarantee.kind === "additive" || guarantee.epsilon < 2) return binaryScheme(guarantee);
  const base = 2 ** floorLog2(Math.min(guarantee.epsilon, 2 * MAX_SYMBOLS));
  return { base, size: SPARSE_SIZE, top: Infinity };
}

export function sameScheme(a: Scheme, b: Scheme): boolean {
  return a.base === b.base && a.size === b.size && a.top === b.top;
}

/**
 * An upper bound on the true longest length, given the longest that was found in `symbols` symbols. A longer
 * palindrome could be trimmed at both ends to one that starts at a landmark and is still longer than `longest`.
 */
export function atMost(scheme: Scheme, longest: number, symbols: number): number {
  let gap = 1;
  for (let level = 0; level < scheme.top && longest >= (scheme.size - 2) * gap; level++) gap *= scheme.base;
  return Math.min(symbols, longest + 2 * gap - 2);
}

/** The most positions that are held after `symbols` symbols if each level keeps `size` multiples. */
export function landmarkBound(scheme: Scheme, symbols: number, size: number = scheme.size): number {
  let bound = 0;
  for (let level = 0, gap = 1; ; level++, gap *= scheme.base) {
    const multiples = Math.floor(symbols / gap) + 1;
    if (level === scheme.top || multiples <= size) return bound + multiples;
    bound += size;
  }
}
