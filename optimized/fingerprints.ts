// This file computes and compares the fingerprints of the text's prefixes, in doubles, at three independent random
// points. At a point x, the prefix T of h symbols has these three numbers, modulo a prime:
//
//   forward = Σ T[i]·x^(i+1),   backward = Σ partner(T[i])·x^(h−1−i),   power = x^(h+1).
//
// A comparison multiplies both sides by a power where it would otherwise divide, so no inverse is needed. Every
// stored number is a result of `mulAdd`. It is therefore within 2/3 of the prime from 0, which is what `mulAdd`
// needs.

import { drawPoints, type Randomness } from "../core/seed.js";
import { mulAdd } from "./arithmetic.js";

/** The largest prime that `mulAdd` can take as its modulus. */
export const PRIME = 2 ** 50 - 27;

/** On 10^9 symbols, two points would leave a failure bound near 10^−2. Three leave less than 10^−6. */
const POINTS = 3;

const FORWARD = 0;
const BACKWARD = 1;
const POWER = 2;
const FIELDS = 3;

export const PREFIX_WORDS = POINTS * FIELDS;

/**
 * Refers to one fingerprint inside a larger array, so that reading it copies nothing. Each point has three numbers in
 * turn.
 */
export class Prefix {
  words: Float64Array = new Float64Array(PREFIX_WORDS);
  offset = 0;

  field(index: number): number {
    return this.words[this.offset + index];
  }
}

export class Fingerprints {
  /** The fingerprint of the empty prefix. Its powers are the points themselves. */
  readonly origin = new Prefix();
  /** The fingerprint of the whole text so far. */
  readonly current = new Prefix();

  constructor(
    randomness: Randomness,
    private readonly prime: number = PRIME,
  ) {
    drawPoints(randomness, BigInt(prime), POINTS).forEach((point, index) => {
      this.origin.words[index * FIELDS + POWER] = mulAdd(Number(point), 1, 0, prime);
    });
    this.current.words.set(this.origin.words);
  }

  /** Appends one symbol to the current prefix, and writes the result to `copy` as well. */
  extend(symbol: number, partner: number, copy: Prefix): void {
    const { prime } = this;
    const points = this.origin.words;
    const current = this.current.words;
    const { words, offset } = copy;
    for (let at = 0; at < PREFIX_WORDS; at += FIELDS) {
      const point = points[at + POWER];
      const forward = mulAdd(symbol, current[at + POWER], current[at + FORWARD], prime);
      const backward = mulAdd(current[at + BACKWARD], point, partner, prime);
      const power = mulAdd(current[at + POWER], point, 0, prime);
      words[offset + at + FORWARD] = current[at + FORWARD] = forward;
      words[offset + at + BACKWARD] = current[at + BACKWARD] = backward;
      words[offset + at + POWER] = current[at + POWER] = power;
    }
  }

  /** Whether the text from `start` on passes as a palindrome. */
  isPalindrome(start: Prefix): boolean {
    const { prime } = this;
    const current = this.current.words;
    const { words, offset } = start;
    for (let at = 0; at < PREFIX_WORDS; at += FIELDS) {
      const forward = current[at + FORWARD] - words[offset + at + FORWARD];
      const expected = mulAdd(words[offset + at + BACKWARD], current[at + POWER], forward, prime);
      if (mulAdd(current[at + BACKWARD], words[offset + at + POWER], -expected, prime) !== 0) return false;
    }
    return true;
  }

  /** Whether two parts of the text pass as equal. They have one length, and each lies between two prefixes. */
  areEqual(start: Prefix, end: Prefix, otherStart: Prefix, otherEnd: Prefix): boolean {
    const { prime } = this;
    for (let at = 0; at < PREFIX_WORDS; at += FIELDS) {
      const one = end.field(at + FORWARD) - start.field(at + FORWARD);
      const other = otherEnd.field(at + FORWARD) - otherStart.field(at + FORWARD);
      const expected = mulAdd(one, otherStart.field(at + POWER), 0, prime);
      if (mulAdd(other, start.field(at + POWER), -expected, prime) !== 0) return false;
    }
    return true;
  }

  /** A bound on the chance that a comparison of `length` symbols passes falsely at all three points. */
  falseMatchChance(length: number): number {
    const atOnePoint = length / (this.prime - 1);
    return atOnePoint * atOnePoint * atOnePoint;
  }
}
