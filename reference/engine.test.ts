import { expect, test } from "vitest";
import { additive, multiplicative } from "../core/guarantee.js";
import { toSymbols } from "../core/mode.js";
import { leanestScheme } from "../core/scheme.js";
import { span } from "../core/span.js";
import { allTexts } from "../core/testing/texts.js";
import { longestByBruteForce } from "../oracle/brute-force.js";
import { ReferenceEngine } from "./engine.js";

function fed(text, { mode = "any", guarantee = additive(0), prime = undefined } = {}) {
  const engine = new ReferenceEngine({ mode, scheme: leanestScheme(guarantee), seed: 1, prime });
  engine.pushAll(toSymbols(mode, text));
  return engine;
}

test.each([
  ["any", "ab", 7],
  ["even", "ab", 7],
  ["dna", "ATN", 5],
])("mode %s: with E = 0 it is exact on every text over %j up to length %i", (mode, alphabet, length) => {
  for (const text of allTexts(alphabet, length)) {
    expect(fed(text, { mode }).longest()).toEqual(longestByBruteForce(toSymbols(mode, text), mode));
  }
});

test("the suffix ends here, whatever was found before", () => {
  expect(fed("").suffix()).toEqual(span(0, 0));
  expect(fed("abbaxyx").suffix()).toEqual(span(4, 7));
  expect(fed("abbaxyx", { mode: "even" }).suffix()).toEqual(span(7, 7));
});

test("a palindrome is trimmed until it starts at a landmark", () => {
  const text = `x${"a".repeat(30)}bb${"a".repeat(30)}`;
  expect(fed(text, { guarantee: additive(6) }).longest()).toEqual(span(4, 60));
});

test("the sparse scheme finds a short palindrome", () => {
  expect(fed("aa", { guarantee: multiplicative(4) }).longest()).toEqual(span(0, 2));
});

test("the failure bound is the symbols compared over the number of points, and at most 1", () => {
  expect(fed("abc", { prime: 1009 }).failureBound()).toBe((1 + 3 + 6) / 1008);
  expect(fed("abc", { prime: 1009, mode: "even" }).failureBound()).toBe((2 + 2) / 1008);
  expect(fed("a".repeat(20), { prime: 101 }).failureBound()).toBe(1);
});

test("work and memory follow the landmarks", () => {
  // Level 0 holds 9 to 20, and level 1 adds 0, 2, 4, 6 and 8; the bound counts shared ones twice.
  const engine = fed("a".repeat(20), { guarantee: additive(2) });
  expect([engine.ops(), engine.opsBudget()]).toEqual([1 + 17, 1 + 23]);
  expect([engine.words(), engine.wordsBudget()]).toEqual([9 * 17, 9 * 23]);
});
