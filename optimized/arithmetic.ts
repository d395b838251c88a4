// Exact integer arithmetic in doubles, so that no step needs a BigInt.

import type { Meter } from "./meter.js";

const POWERS_OF_TWO: number[] = Array.from({ length: 65 }, (_, exponent) => 2 ** exponent);

export function powerOfTwo(exponent: number): number {
  return POWERS_OF_TWO[exponent];
}

function trailingZeros32(word: number): number {
  return 32 - Math.clz32(~word & (word - 1));
}

/** The exponent of the largest power of two that divides `value`; 64 for 0. */
export function trailingZeros(value: number): number {
  const low = trailingZeros32(value | 0);
  // The high word counts only when the low one is all zeros, which is when low is 32.
  return low + (low >> 5) * trailingZeros32((value / 2 ** 32) | 0);
}

/** `value` modulo `modulus`, never negative. Exact while |value| + modulus is below 2^53. */
export function mod(value: number, modulus: number): number {
  return value - Math.floor(value / modulus) * modulus;
}

/** Veltkamp's split: the top 26 bits of a double. What is left of it fits in 26 bits too. */
function highHalf(value: number): number {
  const scaled = value * (2 ** 27 + 1);
  return scaled - (scaled - value);
}

/** Dekker's product: exactly what rounding took from `a * b`. Each partial product fits in 52 bits. */
function productError(a: number, b: number): number {
  const aHigh = highHalf(a);
  const bHigh = highHalf(b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - a * b + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

/**
 * a·b modulo `modulus`, for |a|, |b| ≤ modulus ≤ 2^50. The quotient is off by at most 1, so the two rounded
 * products are integers less than 2^52 apart, and their difference is exact.
 */
export function mulMod(a: number, b: number, modulus: number): number {
  const quotient = Math.floor((a * b) / modulus);
  return mod(a * b - quotient * modulus + (productError(a, b) - productError(quotient, modulus)), modulus);
}

/** Euclid's algorithm; gcd(a, 0) is a. */
export function gcd(a: number, b: number, meter: Meter): number {
  meter.ops++;
  return b === 0 ? a : gcd(b, a % b, meter);
}

/** The inverse of `value` modulo a `modulus` coprime to it, by the extended Euclidean algorithm. */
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
