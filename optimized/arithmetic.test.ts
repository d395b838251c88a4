import fc from "fast-check";
import { expect, test } from "vitest";
import { gcd, inverseMod, mod, mulAdd, powerOfTwo, trailingZeros } from "./arithmetic.js";
import { PRIME } from "./fingerprints.js";
import { Meter } from "./meter.js";

test("trailing zeros are counted across both words", () => {
  for (let exponent = 0; exponent <= 50; exponent++) {
    expect([1, 3, 7].map((odd) => trailingZeros(odd * 2 ** exponent))).toEqual([
      exponent,
      exponent,
      exponent,
    ]);
  }
  expect(trailingZeros(2 ** 40 + 8)).toBe(3);
  expect(powerOfTwo(trailingZeros(0))).toBe(2 ** 64);
});

test("mod is never negative", () => {
  expect([-7, -5, 0, 7, 2 ** 45 + 1].map((value) => mod(value, 5))).toEqual([3, 0, 0, 2, 3]);
});

test.each([PRIME, 2 ** 41, 101])("mulAdd modulo %i agrees with BigInt, and stays small", (modulus) => {
  const within = (most) => {
    const edge = Math.floor(most);
    return fc.oneof(fc.constantFrom(edge, -edge), fc.integer({ min: -edge, max: edge }));
  };
  const factor = within((2 * modulus) / 3);
  const property = fc.property(factor, factor, within(2 * modulus), (a, b, addend) => {
    const result = mulAdd(a, b, addend, modulus);
    const difference = BigInt(a) * BigInt(b) + BigInt(addend) - BigInt(result);
    return difference % BigInt(modulus) === 0n && Math.abs(result) <= (2 * modulus) / 3;
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test("mulAdd gives exactly 0 for a multiple of the modulus, even with a difference of residues as a factor", () => {
  const residue = fc.integer({ min: -Math.floor((2 * PRIME) / 3), max: Math.floor((2 * PRIME) / 3) });
  const property = fc.property(residue, residue, residue, (one, other, b) => {
    const product = Number((BigInt(one - other) * BigInt(b)) % BigInt(PRIME));
    return mulAdd(one - other, b, -product, PRIME) === 0;
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test("gcd counts each step", () => {
  const meter = new Meter();
  expect(gcd(48, 18, meter)).toBe(6);
  expect(meter.ops).toBe(4);
  expect(gcd(7, 0, meter)).toBe(7);
});

test("inverseMod inverts every odd number modulo a power of two, and counts each step", () => {
  for (const modulus of [1, 2, 64, 2 ** 40]) {
    for (let value = 1; value < 200; value += 2) {
      const inverse = inverseMod(value, modulus, new Meter());
      expect([(inverse * value) % modulus, inverse >= 0 && inverse < modulus]).toEqual([1 % modulus, true]);
    }
  }
  const meter = new Meter();
  inverseMod(13, 8, meter);
  expect(meter.ops).toBe(4);
});
