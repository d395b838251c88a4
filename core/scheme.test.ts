import { expect, test } from "vitest";
import { additive, meetsGuarantee, multiplicative } from "./guarantee.js";
import { atMost, binaryScheme, landmarkBound, leanestScheme } from "./scheme.js";

const GUARANTEES = [
  ...[0, 1, 2, 5, 6, 13, 14, 1000, 2 ** 53 - 1].map(additive),
  ...[1e-300, 0.01, 0.1, 0.29, 0.4, 1, 1.99, 2, 3, 4, 100, 1e300].map(multiplicative),
];

test("E sets the top level", () => {
  expect([0, 1, 2, 5, 6, 13, 14].map((error) => binaryScheme(additive(error)).top)).toEqual([
    0, 0, 1, 1, 2, 2, 3,
  ]);
});

test("epsilon sets the level size, and from 2 on the base", () => {
  expect([0.01, 0.1, 0.4, 5].map((epsilon) => binaryScheme(multiplicative(epsilon)).size)).toEqual([
    402, 42, 12, 12,
  ]);
  expect(leanestScheme(multiplicative(1.99))).toEqual({ base: 2, size: 12, top: Infinity });
  expect(leanestScheme(multiplicative(7.9))).toEqual({ base: 4, size: 4, top: Infinity });
});

test.each(GUARANTEES)("atMost is within %o, and exact up to b − 3", (guarantee) => {
  for (const scheme of [binaryScheme(guarantee), leanestScheme(guarantee)]) {
    const lengths = [...Array(2000).keys(), 1e9, 2 ** 39];
    const bound = (length) => atMost(scheme, length, 2 ** 40);
    expect(lengths.filter((length) => !meetsGuarantee(guarantee, length, bound(length)))).toEqual([]);
    expect(lengths.filter((length) => length <= scheme.size - 3 && bound(length) !== length)).toEqual([]);
  }
});

test("atMost never passes the text's length", () => {
  expect(atMost(binaryScheme(multiplicative(1)), 1000, 1001)).toBe(1001);
});

test("the bound on landmarks stops at the top level, or at the first that has room for all its multiples", () => {
  const scheme = { base: 2, size: 12, top: Infinity };
  expect([11, 12, 23].map((symbols) => landmarkBound(scheme, symbols))).toEqual([12, 12 + 7, 12 + 12]);
  expect(landmarkBound({ ...scheme, top: 1 }, 99)).toBe(12 + 50);
});
