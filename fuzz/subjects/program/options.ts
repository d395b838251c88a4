// This file checks the options of `fuzz --against` and of `fuzzAgainst`.

import { OptionError } from "../../../core/errors.js";
import { additive } from "../../../core/guarantee.js";
import { type Options, type Problem, resolveOptions, wholeNumber } from "../../../core/options.js";
import { positiveSeconds } from "../../campaign/limits.js";
import { checkAlphabet, type LineSetup } from "../../cases/lines.js";

/**
 * The program is held to exact answers, unless `additive` or `epsilon` says otherwise. `seed` fixes the texts.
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
  /** The program gives the answer after each symbol, and each is held to the guarantee. Default false. */
  readonly prefixes?: boolean;
  /** The program must give the reference's own answers, and not only keep the guarantee. Default false. */
  readonly equal?: boolean;
}

export interface ProgramSettings extends Problem, LineSetup {
  readonly prefixes: boolean;
  readonly equal: boolean;
  readonly timeout: number;
}

const MAX_LENGTH = 1_000_000;

/** A campaign on a user's program has this bound, unless another is given. */
export const PROGRAM_BOUND = { runs: 1000 };

function isOn(option: string, value: unknown = false): boolean {
  if (typeof value === "boolean") return value;
  throw new OptionError(`${option} must be true or false`);
}

export function resolveProgramSettings(options: FuzzOptions): ProgramSettings {
  const problem = resolveOptions(options, additive(0));
  const maxLength = wholeNumber("the maximum length", options.maxLength ?? 4096, 1);
  if (maxLength > MAX_LENGTH)
    throw new OptionError(`the maximum length must be at most ${MAX_LENGTH}; got ${maxLength}`);
  const alphabet = options.alphabet === undefined ? undefined : checkAlphabet(options.alphabet, problem.mode);
  return {
    ...problem,
    maxLength,
    alphabet,
    prefixes: isOn("prefixes", options.prefixes),
    equal: isOn("equal", options.equal),
    timeout: positiveSeconds("timeout", options.timeout ?? 10),
  };
}
