// This file does exact integer arithmetic in doubles, so that no step needs a BigInt.
// Coq proves this very code, so run `npm run prove` after changing it (see proofs-notes/translator.md).

import type { Meter } from "./meter.js";

const POWERS_OF_TWO: number[] = Array.from({ length: 65 }, (_, exponent) => 2 ** exponent);

export function powerOfTwo(exponent: number): number {
  return POWERS_OF_TWO[exponent];
}

function trailingZeros32(word: number): number {
  return 32 - Math.clz32(~word & (word - 1));
}

/** Gives the exponent of the largest power of two that divides `value`, or 64 if `value` is 0. */
export function trailingZeros(value: number): number {
  const low = trailingZeros32(value | 0);
  // The high word counts only when the low one is all zeros, which is when low is 32.
  return low + (low >> 5) * trailingZeros32((value / 2 ** 32) | 0);
}

/** Gives `value` modulo `modulus`, never negative. It is exact while |value| + modulus is below 2^53. */
export function mod(value: number, modulus: number): number {
  return value - Math.floor(value / modulus) * modulus;
}

/**
 * Gives a·b + addend modulo `modulus`, as a residue of either sign. For modulus ≤ 2^50 − 27 and |a·b| ≤ modulus², the
 * three roundings move the quotient by less than 1/2. So a multiple of the modulus gives exactly 0, and
 * factors within 2/3 of the modulus give a result within 2/3 of it.
 */
export function mulAdd(a: number, b: number, addend: number, modulus: number): number {
  // Adding and then subtracting 1.5·2^(52+k) rounds a double to a multiple of 2^k.
  const toWhole = 1.5 * 2 ** 52;
  const toHigh = 1.5 * 2 ** 77;
  const quotient = (a * b + addend) / modulus + toWhole - toWhole;
  const aHigh = a + toHigh - toHigh;
  const bHigh = b + toHigh - toHigh;
  const quotientHigh = quotient + toHigh - toHigh;
  const modulusHigh = modulus + toHigh - toHigh;
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  const quotientLow = quotient - quotientHigh;
  const modulusLow = modulus - modulusHigh;
  // Each half has about 25 bits, so no product or sum here needs more than 53.
  const high = aHigh * bHigh - quotientHigh * modulusHigh;
  const middle = aHigh * bLow + aLow * bHigh - (quotientHigh * modulusLow + quotientLow * modulusHigh);
  return high + middle + (aLow * bLow - quotientLow * modulusLow + addend);
}

/** Gives the greatest common divisor by Euclid's algorithm, and a if b is 0. */
export function gcd(a: number, b: number, meter: Meter): number {
  meter.ops++;
  return b === 0 ? a : gcd(b, a % b, meter);
}

/** Gives the inverse of `value` modulo a `modulus` coprime to it, by the extended Euclidean algorithm. */
export function inverseMod(value: number, modulus: number, meter: Meter): number {
  let [remainder, nextRemainder] = [modulus, value % modulus];
  let [factor, nextFactor] = [0, 1];
  while (nextRemainder !== 0) {
    meter.ops++;
    const quotient = Math.floor(remainder / nextRemainder);
    [remainder, nextRemainder] = [nextRemainder, remainder - quotient * nextRemainder];
    [factor, nextFactor] = [nextFactor, factor - quotient * nextFactor];
  }
  return mod(factor, modulus);
}
