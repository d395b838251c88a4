// Which prefixes are kept as landmarks (Theorems 3.1 to 3.3, repaired), and what that says about an answer.

import type { Guarantee } from "./guarantee.js";
import { MAX_SYMBOLS } from "./limits.js";

/** Level k keeps the last `size` multiples of `base`^k. Level `top`, if finite, keeps every multiple. */
export interface Scheme {
  readonly base: number;
  readonly size: number;
  readonly top: number;
}

/** The level size that Lemma 3.4 needs, and with it sections 4 and 5. */
export const MIN_BINARY_SIZE = 12;
const SPARSE_SIZE = 4;

/** Exact where `Math.log2` rounds up just below a power of two. */
function floorLog2(value: number): number {
  let exponent = 0;
  while (2 ** (exponent + 1) <= value) exponent++;
  return exponent;
}

// The caps below change nothing on a stream within the length limit, and keep every position exact.

/** The base-2 scheme that meets the guarantee, with levels of at least 12. */
export function binaryScheme(guarantee: Guarantee): Scheme {
  if (guarantee.kind === "additive") {
    const top = floorLog2(Math.min(guarantee.error, 2 * MAX_SYMBOLS) + 2) - 1;
    return { base: 2, size: MIN_BINARY_SIZE, top };
  }
  const size = Math.min(Math.ceil(2 + 4 / guarantee.epsilon), 2 * MAX_SYMBOLS);
  return { base: 2, size: Math.max(MIN_BINARY_SIZE, size), top: Infinity };
}

/** The scheme with the fewest landmarks: the sparse one from ε = 2 on, otherwise the binary one. */
export function leanestScheme(guarantee: Guarantee): Scheme {
  if (guarantee.kind === "additive" || guarantee.epsilon < 2) return binaryScheme(guarantee);
  const base = 2 ** floorLog2(Math.min(guarantee.epsilon, 2 * MAX_SYMBOLS));
  return { base, size: SPARSE_SIZE, top: Infinity };
}

export function sameScheme(a: Scheme, b: Scheme): boolean {
  return a.base === b.base && a.size === b.size && a.top === b.top;
}

/**
 * An upper bound on the true longest length, given the longest found in `symbols` symbols. A palindrome
 * past the bound could be trimmed to one that starts at a landmark and still beats `longest`.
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
