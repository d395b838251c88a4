// This file does the arithmetic of every fingerprint that `scan/` computes in TypeScript: modulo a prime p of 24 bits,
// and in the field GF(p⁴) = GF(p)[t] / (t⁴ − 2) that is built on it. That field has 96 bits, and yet a product of two
// coordinates has only 48, so sums of products stay exact in doubles.

/** The prime is 5 modulo 8, so that 2 is no square and t⁴ − 2 is irreducible. */
export const PRIME = 2 ** 24 - 3;
export const DEGREE = 4;

/** The coefficients of 1, t, t² and t³, each from 0 to `PRIME` − 1. */
export type Element = readonly [number, number, number, number];

export const ZERO: Element = [0, 0, 0, 0];
export const ONE: Element = [1, 0, 0, 0];

/**
 * The remainder modulo the prime, of a whole number up to 2^29·p in size.
 * Rounding moves the quotient by less than 1/p, so its floor is exact.
 */
export function reduce(value: number): number {
  return (value - PRIME * Math.floor(value / PRIME)) | 0;
}

export function raiseResidue(base: number, exponent: number): number {
  if (exponent === 0) return 1;
  const rest = raiseResidue(reduce(base * base), exponent >> 1);
  return exponent & 1 ? reduce(rest * base) : rest;
}

/** Computes `base` + `sign`·a·b. */
export function addProduct(base: Element, sign: number, a: Element, b: Element): Element {
  const sum0 = base[0] + sign * (a[0] * b[0] + 2 * (a[1] * b[3] + a[2] * b[2] + a[3] * b[1]));
  const sum1 = base[1] + sign * (a[0] * b[1] + a[1] * b[0] + 2 * (a[2] * b[3] + a[3] * b[2]));
  const sum2 = base[2] + sign * (a[0] * b[2] + a[1] * b[1] + a[2] * b[0] + 2 * a[3] * b[3]);
  const sum3 = base[3] + sign * (a[0] * b[3] + a[1] * b[2] + a[2] * b[1] + a[3] * b[0]);
  return [reduce(sum0), reduce(sum1), reduce(sum2), reduce(sum3)];
}

export function times(a: Element, b: Element): Element {
  return addProduct(ZERO, 1, a, b);
}

export function minus(a: Element, b: Element): Element {
  return addProduct(a, -1, b, ONE);
}

function raise(base: Element, exponent: bigint): Element {
  if (exponent === 0n) return ONE;
  const rest = raise(times(base, base), exponent / 2n);
  return exponent % 2n === 0n ? rest : times(rest, base);
}

export function inverse(element: Element): Element {
  return raise(element, BigInt(PRIME) ** BigInt(DEGREE) - 2n);
}
