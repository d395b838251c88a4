import { expect, test } from "vitest";
import { OptionError } from "./errors.js";
import { additive, multiplicative } from "./guarantee.js";
import { resolveOptions } from "./options.js";

const FALLBACK = multiplicative(0.5);

test("the defaults are mode any, the fallback guarantee and a fresh seed", () => {
  const problem = resolveOptions({}, FALLBACK);
  expect(problem).toMatchObject({ mode: "any", guarantee: FALLBACK });
  expect(problem.seed).not.toBe(resolveOptions({}, FALLBACK).seed);
});

test("0 is an additive error and a seed like any other", () => {
  expect(resolveOptions({ additive: 0, seed: 0, mode: "dna" }, FALLBACK)).toEqual({
    mode: "dna",
    guarantee: additive(0),
    seed: 0,
  });
});

test.each([
  [{ additive: -1 }, /additive must be a whole number.*got -1/],
  [{ additive: 1.5 }, /additive must be a whole number/],
  [{ additive: "3" }, /got "3"/],
  [{ additive: () => 3 }, /got a function$/],
  [{ additive: [3] }, /got an array$/],
  [{ additive: {} }, /got an object$/],
  [{ epsilon: 0 }, /epsilon must be a finite number above 0.*additive 0/],
  [{ epsilon: -0.1 }, /epsilon must be/],
  [{ epsilon: NaN }, /epsilon must be/],
  [{ epsilon: Infinity }, /epsilon must be/],
  [{ additive: 0, epsilon: 1 }, /not both/],
  [{ mode: "rna" }, /mode must be one of any, even, dna; got "rna"/],
  [{ seed: 2 ** 53 }, /seed must be a whole number/],
])("%o is refused", (options, message) => {
  expect(() => resolveOptions(options, FALLBACK)).toThrow(OptionError);
  expect(() => resolveOptions(options, FALLBACK)).toThrow(message);
});
