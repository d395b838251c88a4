import { expect, test } from "vitest";
import { MAX_CODE_POINT } from "../../core/mode.js";
import { Dice } from "../../fuzz/cases/families/dice.js";
import { inverse, ONE, PRIME, reduce, times } from "./field.js";
import { MAX_STEP, Powers, Prefix } from "./prefix.js";
import { Ring } from "./ring.js";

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

test("the largest sums are reduced exactly", () => {
  const largest = MAX_STEP * MAX_CODE_POINT * PRIME;
  expect([-1, 0, 1].map((excess) => reduce(largest + excess))).toEqual([PRIME - 1, 0, 1]);
  expect(largest).toBeLessThan(Math.min(2 ** 53, 2 ** 29 * PRIME));
});

test("a span passes wherever its ends have been, also past 2^32, and one changed symbol fails it", () => {
  const dice = new Dice(2);
  const arm = Uint32Array.from({ length: 900 }, () => MAX_CODE_POINT - dice.below(3));
  const origin = 2 ** 39 + 1234;
  const passes = (text) => {
    const ring = new Ring(new Uint32Array(2048), 2048);
    ring.end = origin;
    ring.add(Uint32Array.of(7, ...text));
    const powers = new Powers({ seed: 3 }, MAX_STEP);
    const [left, right] = [0, 1].map(() => new Prefix(powers, ring, false, origin));
    for (const prefix of [left, right, left, right]) prefix.moveTo(origin + dice.below(text.length));
    left.moveTo(origin + 1);
    right.moveTo(ring.end);
    return left.mirrors(right);
  };
  const palindrome = [...arm, ...arm.toReversed()];
  expect([passes(palindrome), passes(palindrome.with(300, 0))]).toEqual([true, false]);
});
