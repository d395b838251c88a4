// This file supplies the random points at which fingerprints are taken. They come from the secure generator, from a
// token that replays an earlier run, or from a numeric seed.

import { OptionError } from "./errors.js";

/**
 * No engine needs more than 150 bits, so the chance of each choice of points is within a factor 1 ± 2^−42 of uniform.
 */
const POINT_BITS = 192n;
const SEED_BITS = 53n;
/** A token has a version, and then the seed and the bits of the points as one number in base 36. */
const TOKEN = /^t1[0-9a-z]{48}$/;

export interface Randomness {
  /** The seed fixes generated texts. It also fixes the points, unless there are `bits`. */
  readonly seed: number;
  /** Bits from the secure generator, from which the points are read. */
  readonly bits?: bigint;
  /** The bits were drawn for this very run, so no text can have been made to fit them. */
  readonly isFresh?: boolean;
}

function unpack(packed: bigint): { seed: number; bits: bigint } {
  return { seed: Number(packed >> POINT_BITS), bits: BigInt.asUintN(Number(POINT_BITS), packed) };
}

/** One call to the generator costs as much as a short scan, so it fills a pool. Each word is used once. */
const pool = new BigUint64Array(256);
let unused = 0;

export function freshRandomness(): Randomness {
  if (unused === 0) unused = crypto.getRandomValues(pool).length;
  let packed = pool[--unused] >> (64n - SEED_BITS);
  for (let bits = 0n; bits < POINT_BITS; bits += 64n) packed = (packed << 64n) | pool[--unused];
  return { ...unpack(packed), isFresh: true };
}

/** An integer from 0 to 2^53 − 1. */
export function randomSeed(): number {
  return freshRandomness().seed;
}

/** The token that replays this randomness. A numeric seed has none, as it replays itself. */
export function tokenOf({ seed, bits }: Randomness): string | undefined {
  if (bits === undefined) return undefined;
  return `t1${((BigInt(seed) << POINT_BITS) | bits).toString(36).padStart(48, "0")}`;
}

export function parseToken(token: unknown): Randomness {
  if (typeof token === "string" && TOKEN.test(token)) {
    const digits = [...token.slice(2)].map((digit) => BigInt(Number.parseInt(digit, 36)));
    const packed = digits.reduce((number, digit) => 36n * number + digit);
    if (packed >> (POINT_BITS + SEED_BITS) === 0n) return unpack(packed);
  }
  throw new OptionError('token must be one that a run reported: "t1" and 48 more letters or digits');
}

/** The word at `index` from SplitMix64 (Steele, Lea and Flood, 2014). Consecutive seeds give unrelated words. */
function splitMix64(seed: number, index: number): bigint {
  const state = BigInt.asUintN(64, BigInt(seed) + BigInt(index + 1) * 0x9e3779b97f4a7c15n);
  let word = BigInt.asUintN(64, (state ^ (state >> 30n)) * 0xbf58476d1ce4e5b9n);
  word = BigInt.asUintN(64, (word ^ (word >> 27n)) * 0x94d049bb133111ebn);
  return word ^ (word >> 31n);
}

/** The 192-bit number that a seed gives for the point at `index`. */
function seededNumber(seed: number, index: number): bigint {
  const first = 3 * index;
  return (
    (splitMix64(seed, first) << 128n) | (splitMix64(seed, first + 1) << 64n) | splitMix64(seed, first + 2)
  );
}

/**
 * Gives `count` points from 1 to `prime` − 1. Zero is left out, because it has no inverse and would hide all but one
 * symbol. Bits are read directly as digits in base `prime` − 1, with no generator in between.
 */
export function drawPoints({ seed, bits }: Randomness, prime: bigint, count: number): bigint[] {
  const base = prime - 1n;
  return Array.from(
    { length: count },
    (_, index) =>
      1n + ((bits === undefined ? seededNumber(seed, index) : bits / base ** BigInt(index)) % base),
  );
}
