// The options of `fuzz --against` and of `fuzzAgainst`, checked in one place.

import { OptionError } from "../../../core/errors.js";
import { additive } from "../../../core/guarantee.js";
import { type Options, resolveOptions, wholeNumber } from "../../../core/options.js";
import { type Plan, positiveSeconds, resolvePlan, type Shard } from "../../campaign/plan.js";
import { checkAlphabet } from "../../cases/texts.js";
import type { TrialSetup } from "./trial.js";

/**
 * The subject is held to exact answers, unless `additive` or `epsilon` says otherwise. `seed` fixes the texts.
 *
 * @example
 * ```ts
 * import { type FuzzOptions, fuzzAgainst } from "palstream";
 *
 * const options: FuzzOptions = { alphabet: "a", runs: 10, maxLength: 100 };
 * console.log((await fuzzAgainst((text) => text.length, options)).ok); // => true
 * ```
 */
export interface FuzzOptions extends Options {
  /** How many texts to try. Default 1,000. Not together with `seconds`. */
  readonly runs?: number;
  /** How long to go on trying texts. Not together with `runs`. */
  readonly seconds?: number;
  /** How many seconds one answer may take. Default 10. */
  readonly timeout?: number;
  /** The most symbols in a text. Default 4,096; at most a million. */
  readonly maxLength?: number;
  /** The only letters to use. Default: letters of both cases, separators, NUL, astral code points and more. */
  readonly alphabet?: string;
  /** The subject gives the answer after each symbol, and each is held to the guarantee. Default false. */
  readonly prefixes?: boolean;
}

const MAX_LENGTH = 1_000_000;

export function resolveTrial(
  options: FuzzOptions,
  shard?: Shard,
): { setup: TrialSetup; plan: Plan; prefixes: boolean; timeout: number } {
  const problem = resolveOptions(options, additive(0));
  const maxLength = wholeNumber("the maximum length", options.maxLength ?? 4096, 1);
  if (maxLength > MAX_LENGTH)
    throw new OptionError(`the maximum length must be at most ${MAX_LENGTH}; got ${maxLength}`);
  const alphabet = options.alphabet === undefined ? undefined : checkAlphabet(options.alphabet, problem.mode);
  const { prefixes = false } = options;
  if (typeof prefixes !== "boolean") throw new OptionError("prefixes must be true or false");
  return {
    prefixes,
    setup: { ...problem, maxLength, alphabet },
    plan: resolvePlan(options, { runs: 1000 }, shard),
    timeout: positiveSeconds("timeout", options.timeout ?? 10),
  };
}
