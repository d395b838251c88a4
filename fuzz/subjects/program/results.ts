// This file defines what `fuzzAgainst` returns, which is also what `fuzz --against --json` prints.

import type { Span } from "../../../core/span.js";
import type { Mishap } from "./program.js";

/**
 * A text on which the program failed, and how it failed.
 *
 * @example
 * ```ts
 * import { type FuzzFailure, fuzzAgainst } from "palstream";
 *
 * const neverAboveTwo = (text: string) => Math.min(2, text.length);
 * const failure: FuzzFailure | undefined = (await fuzzAgainst(neverAboveTwo, { alphabet: "a" })).failure;
 * console.log(failure?.text); // => aaa
 * ```
 */
export interface FuzzFailure {
  readonly kind: "wrong" | Mishap["kind"];
  /** What the program did, in words. */
  readonly message: string;
  readonly text: string;
  /** The earliest longest palindrome of `text`, or of its first `step` symbols, in code points. */
  readonly exact: Span;
  /** The length that the program gave, if it gave one. */
  readonly answer?: number;
  /** With `equal`, the length that the reference reports. */
  readonly reference?: number;
  /** With `prefixes`, the number of symbols after which it gave its first wrong answer. */
  readonly step?: number;
  /** The end of a command's standard error. */
  readonly stderr?: string;
}

/**
 * What `fuzzAgainst` found.
 *
 * @example
 * ```ts
 * import { type FuzzResult, fuzzAgainst } from "palstream";
 *
 * const result: FuzzResult = await fuzzAgainst(() => 1);
 * console.log(result.ok); // => false
 * ```
 */
export interface FuzzResult {
  readonly ok: boolean;
  /** As the option `seed`, it gives the same texts again. */
  readonly seed: number;
  /** How many texts were tried, and how many symbols they had. Shrinking is not counted. */
  readonly runs: number;
  readonly symbols: number;
  readonly failure?: FuzzFailure;
}
