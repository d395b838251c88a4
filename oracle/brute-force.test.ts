import { expect, test } from "vitest";
import { toSymbols } from "../core/mode.js";
import { span } from "../core/span.js";
import { isPalindrome, longestByBruteForce } from "./brute-force.js";

test.each([
  ["any", "", 0, 0],
  ["any", "abc", 0, 1],
  ["any", "xyabbaz", 2, 6],
  ["any", "abacdc", 0, 3],
  ["any", "xyaa", 2, 4],
  ["even", "ababa", 0, 0],
  ["even", "abacc", 3, 5],
  ["dna", "AACCGCGGTT", 0, 10],
  ["dna", "ANT", 0, 0],
  ["dna", "CNNG", 0, 0],
])("in mode %s the longest in %j is [%i, %i)", (mode, text, start, end) => {
  expect(longestByBruteForce(toSymbols(mode, text), mode)).toEqual(span(start, end));
});

test("a span is judged by what is inside it", () => {
  const text = toSymbols("any", "xabay");
  expect(isPalindrome(text, "any", 1, 4)).toBe(true);
  expect(isPalindrome(text, "any", 1, 5)).toBe(false);
});
