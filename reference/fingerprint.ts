// This file computes Karp–Rabin fingerprints as section 2 defines them. It reads a word as the coefficients of a
// polynomial, and evaluates that at a random point, modulo a prime.

/** 2^127 − 1. A false match on 10^9 symbols then has a chance below 10^−29. */
export const PRIME = (1n << 127n) - 1n;

/** The fingerprint of a word w of length k at the point x. */
export interface Fingerprint {
  readonly length: number;
  /** w[0] + w[1]·x + … + w[k−1]·x^(k−1). */
  readonly forward: bigint;
  /** The same sum for w reversed, with each symbol replaced by its partner. */
  readonly backward: bigint;
  /** x^k and x^−k. */
  readonly power: bigint;
  readonly inversePower: bigint;
}

export const EMPTY: Fingerprint = { length: 0, forward: 0n, backward: 0n, power: 1n, inversePower: 1n };

export class Fingerprints {
  private readonly inversePoint: bigint;

  constructor(
    readonly prime: bigint,
    private readonly point: bigint,
  ) {
    // The point is never 0, so by Fermat's little theorem this power is its inverse.
    this.inversePoint = this.raise(point, prime - 2n);
  }

  ofSymbol(symbol: number, partner: number): Fingerprint {
    return {
      length: 1,
      forward: this.reduce(BigInt(symbol)),
      backward: this.reduce(BigInt(partner)),
      power: this.point,
      inversePower: this.inversePoint,
    };
  }

  concatenate(left: Fingerprint, right: Fingerprint): Fingerprint {
    return {
      length: left.length + right.length,
      forward: this.reduce(left.forward + left.power * right.forward),
      backward: this.reduce(right.backward + right.power * left.backward),
      power: this.reduce(left.power * right.power),
      inversePower: this.reduce(left.inversePower * right.inversePower),
    };
  }

  /** Gives the fingerprint of v, from those of uv and u. */
  erasePrefix(whole: Fingerprint, prefix: Fingerprint): Fingerprint {
    const power = this.reduce(whole.power * prefix.inversePower);
    return {
      length: whole.length - prefix.length,
      forward: this.reduce((whole.forward - prefix.forward) * prefix.inversePower),
      backward: this.reduce(whole.backward - power * prefix.backward),
      power,
      inversePower: this.reduce(whole.inversePower * prefix.power),
    };
  }

  /** Gives the fingerprint of u, from those of uv and v. */
  eraseSuffix(whole: Fingerprint, suffix: Fingerprint): Fingerprint {
    return this.reverse(this.erasePrefix(this.reverse(whole), this.reverse(suffix)));
  }

  reverse(word: Fingerprint): Fingerprint {
    return { ...word, forward: word.backward, backward: word.forward };
  }

  /** Every palindrome passes this test. Any other word of length k passes it at fewer than k points. */
  isPalindrome(word: Fingerprint): boolean {
    return word.forward === this.reverse(word).forward;
  }

  private reduce(value: bigint): bigint {
    const remainder = value % this.prime;
    return remainder < 0n ? remainder + this.prime : remainder;
  }

  private raise(base: bigint, exponent: bigint): bigint {
    if (exponent === 0n) return 1n;
    const half = this.raise(this.reduce(base * base), exponent / 2n);
    return exponent % 2n === 0n ? half : this.reduce(half * base);
  }
}
