// Gives the printed algorithm its own arithmetic, so that it shares no bug with the engines.

export function gcd(a: number, b: number): number {
  return b === 0 ? a : gcd(b, a % b);
}

export function lcm(a: number, b: number): number {
  return (a * b) / gcd(a, b);
}

/** The remainder from 0 up, for negative values too. */
export function mod(value: number, modulus: number): number {
  return ((value % modulus) + modulus) % modulus;
}

/** The least number from `from` on that is congruent to `residue`. */
export function nextCongruent(from: number, residue: number, modulus: number): number {
  return residue + Math.ceil((from - residue) / modulus) * modulus;
}
