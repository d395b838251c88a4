import { expect, test } from "vitest";
import { Dice } from "../../fuzz/cases/families/dice.js";
import { inverse, ONE, PRIME, raiseResidue, times } from "./field.js";

test("t⁴ − 2 is irreducible: p is a prime that is 1 modulo 4, and 2 is no square", () => {
  for (let factor = 2; factor <= 4096; factor++) if (PRIME % factor === 0) expect.unreachable(String(factor));
  expect(PRIME % 8).toBe(5);
});

test("products equal those of polynomials in BigInt, and every element has an inverse", () => {
  const dice = new Dice(1);
  const draw = () => [0, 0, 0, 0].map(() => dice.pick([1, PRIME - 1, dice.below(PRIME)]));
  for (let round = 0; round < 50; round++) {
    const [a, b, sums] = [draw(), draw(), [0n, 0n, 0n, 0n]];
    for (let i = 0; i < 4; i++)
      for (let j = 0; j < 4; j++) sums[(i + j) % 4] += BigInt(a[i]) * BigInt(b[j]) * (i + j < 4 ? 1n : 2n);
    expect(times(a, b)).toEqual(sums.map((sum) => Number(sum % BigInt(PRIME))));
    expect(times(a, inverse(a))).toEqual(ONE);
  }
});

test("powers of residues equal those in BigInt", () => {
  for (const exponent of [0, 1, 2, 77, 1000])
    expect(raiseResidue(PRIME - 5, exponent)).toBe(
      Number(BigInt(PRIME - 5) ** BigInt(exponent) % BigInt(PRIME)),
    );
});
