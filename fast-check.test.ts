import fc from "fast-check";
import { expect, test } from "vitest";
import { anyFamily, families } from "./fast-check.js";
import { FAMILY_NAMES } from "./fuzz/cases/families/index.js";
import { longestPalindrome, OptionError } from "./index.js";

const smallest = (texts, holds, settings) =>
  fc.check(fc.property(texts, holds), { seed: 1, ...settings }).counterexample?.[0];
const isShort = (text) => longestPalindrome(text).length < 8;

test("there is an arbitrary for each family, and it keeps to the lengths and the mode", () => {
  expect(Object.keys(families)).toEqual(FAMILY_NAMES);
  for (const family of Object.values(families)) {
    for (const text of fc.sample(family({ mode: "dna", minLength: 5, maxLength: 40 }), {
      seed: 1,
      numRuns: 5,
    }))
      expect(text).toMatch(/^[ACGTN]{5,40}$/);
  }
  expect(fc.sample(families.fibonacci({ minLength: 8, maxLength: 8 }), 1)).toEqual(["acaacaca"]);
});

test.each(["periodic", "mirrored", "zimin", "huge"])(
  "a text of %s shrinks to a smallest one that fails",
  (name) => {
    expect(smallest(families[name](), isShort)).toMatch(/^(.)\1{7}$/su);
  },
);

test("shrinking keeps to the least length, and brings in no new letter", () => {
  const tried = [];
  const holds = (text) => tried.push(text) > 0 && !text.includes("G");
  expect(smallest(families.random({ minLength: 3 }), holds)).toMatch(/^(?=.*G).{3}$/);
  expect(tried.join(" ")).toMatch(/^[ACGT]{3,}( [ACGT]{3,})+$/);
});

test("an example shrinks too, and so does a text inside another arbitrary", () => {
  expect(smallest(anyFamily(), isShort, { examples: [["xyzabcddcbaq"]] })).toBe("aaaaaaaa");
  const pairs = fc.tuple(anyFamily(), fc.nat(99));
  expect(smallest(pairs, ([text, count]) => count < 7 || isShort(text))).toEqual([
    expect.stringMatching(/^.{8}$/su),
    7,
  ]);
});

test("fast-check's seed and path replay a shrunk failure", () => {
  const property = fc.property(anyFamily(), isShort);
  const { counterexample, counterexamplePath: path } = fc.check(property, { seed: 2 });
  expect(fc.check(property, { seed: 2, path, endOnFailure: true }).counterexample).toEqual(counterexample);
});

test.each([{ mode: "odd" }, { minLength: -1 }, { minLength: 3, maxLength: 2 }, { maxLength: 1e9 }, null])(
  "the options %j are refused",
  (options) => expect(() => anyFamily(options)).toThrow(OptionError),
);
