import { expect, test } from "vitest";
import { drawPoints, randomSeed } from "./seed.js";

test("the points come from SplitMix64, so a stored seed keeps its meaning", () => {
  // The generator's published first three outputs for the seed 0.
  const words = 0xe220a8397b1dcdaf_6e789e6aa1b965f4_06c45d188009454fn;
  const prime = 2n ** 127n - 1n;
  expect(drawPoints(0, prime, 1)).toEqual([1n + (words % (prime - 1n))]);
});

test("every point but 0 is drawn", () => {
  expect(new Set(drawPoints(1, 5n, 100))).toEqual(new Set([1n, 2n, 3n, 4n]));
});

test("a fresh seed can be written down and given back", () => {
  expect(Array.from({ length: 20 }, randomSeed).every(Number.isSafeInteger)).toBe(true);
});
