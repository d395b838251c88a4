// Prefix fingerprints at three independent points, in doubles. With x a point, a prefix of h symbols keeps
//   forward = Σ T[i]·x^(i+1),   backward = Σ partner(T[i])·x^(h−1−i),   power = x^(h+1).
// Comparisons multiply across instead of dividing, so no inverse is needed.

import { drawPoints } from "../core/seed.js";
import { mod, mulMod } from "./arithmetic.js";

/** 2^50 − 27, the largest prime that `mulMod` takes. */
export const PRIME = 2 ** 50 - 27;

/** Two points would leave a failure bound near 10^−2 on 10^9 symbols; three leave less than 10^−6. */
const POINTS = 3;

const FORWARD = 0;
const BACKWARD = 1;
const POWER = 2;
const FIELDS = 3;

export const PREFIX_WORDS = POINTS * FIELDS;

/** `PREFIX_WORDS` numbers: the three fields of each point in turn. */
export type Prefix = Float64Array;

export function blankPrefix(): Prefix {
  return new Float64Array(PREFIX_WORDS);
}

export class Fingerprints {
  /** Its powers are the points themselves. */
  readonly empty: Prefix = blankPrefix();

  constructor(
    seed: number,
    private readonly prime: number = PRIME,
  ) {
    drawPoints(seed, BigInt(prime), POINTS).forEach((point, index) => {
      this.empty[index * FIELDS + POWER] = Number(point);
    });
  }

  /** Appends one symbol to `prefix`, in place. */
  extend(prefix: Prefix, symbol: number, partner: number): void {
    const { prime } = this;
    for (let at = 0; at < PREFIX_WORDS; at += FIELDS) {
      const point = this.empty[at + POWER];
      const power = prefix[at + POWER];
      prefix[at + FORWARD] = mod(prefix[at + FORWARD] + mulMod(symbol, power, prime), prime);
      prefix[at + BACKWARD] = mod(mulMod(prefix[at + BACKWARD], point, prime) + partner, prime);
      prefix[at + POWER] = mulMod(power, point, prime);
    }
  }

  /** Whether the text between two prefixes passes as a palindrome. */
  isPalindrome(start: Prefix, end: Prefix): boolean {
    const { prime } = this;
    for (let at = 0; at < PREFIX_WORDS; at += FIELDS) {
      const forward = end[at + FORWARD] - start[at + FORWARD];
      const backward =
        mulMod(end[at + BACKWARD], start[at + POWER], prime) -
        mulMod(start[at + BACKWARD], end[at + POWER], prime);
      if (mod(forward - backward, prime) !== 0) return false;
    }
    return true;
  }

  /** Whether two stretches of one length, each between two prefixes, pass as equal. */
  areEqual(start: Prefix, end: Prefix, otherStart: Prefix, otherEnd: Prefix): boolean {
    const { prime } = this;
    for (let at = 0; at < PREFIX_WORDS; at += FIELDS) {
      const one = mulMod(end[at + FORWARD] - start[at + FORWARD], otherStart[at + POWER], prime);
      const other = mulMod(otherEnd[at + FORWARD] - otherStart[at + FORWARD], start[at + POWER], prime);
      if (one !== other) return false;
    }
    return true;
  }

  /** A bound on the chance that a comparison of `length` symbols passes falsely at all three points. */
  falseMatchChance(length: number): number {
    const atOnePoint = length / (this.prime - 1);
    return atOnePoint * atOnePoint * atOnePoint;
  }
}
