// This file offers `palstream fuzz --against` for a function. The fuzzer is loaded only when it is called.

import { OptionError } from "../core/errors.js";
import type { OptionNames } from "../core/misspelt.js";
import { COMMON_OPTIONS, givenOptions } from "../core/options.js";
import type { LengthFunction } from "./subjects/program/function.js";
import type { FuzzOptions } from "./subjects/program/options.js";
import type { FuzzFailure, FuzzResult } from "./subjects/program/results.js";

export type { FuzzFailure, FuzzOptions, FuzzResult };

const OPTIONS: OptionNames<FuzzOptions> = {
  ...COMMON_OPTIONS,
  runs: true,
  seconds: true,
  timeout: true,
  maxLength: true,
  alphabet: true,
  prefixes: true,
  equal: true,
};

/**
 * Tests your own implementation against the exact oracle. `longest` takes a text and gives the length of its
 * longest palindrome, in code points; with `prefixes`, an array of that length after each code point. If it is
 * wrong, throws, hangs or gives no whole number, the result has `ok: false` and a `failure` with a shrunk
 * text. The promise rejects only on bad options.
 *
 * @example
 * ```ts
 * import { fuzzAgainst, longestPalindrome } from "palstream";
 *
 * const { ok } = await fuzzAgainst((text) => longestPalindrome(text).length, { runs: 20 });
 * console.log(ok); // => true
 * ```
 */
export async function fuzzAgainst(longest: LengthFunction, options: FuzzOptions = {}): Promise<FuzzResult> {
  if (typeof longest !== "function")
    throw new OptionError("longest must be a function from a text to a length");
  const given = givenOptions("fuzzAgainst", options, OPTIONS);
  const { fuzzFunction } = await import("./subjects/program/fuzz-function.js");
  return fuzzFunction(longest, given);
}
