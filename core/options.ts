// This file checks the options that every command and library function shares, so that each rule is stated once.

import { OptionError } from "./errors.js";
import { additive, type Guarantee, multiplicative } from "./guarantee.js";
import { type OptionNames, warnOfMisspelt } from "./misspelt.js";
import { MODES, type Mode } from "./mode.js";
import { freshRandomness, parseToken, type Randomness } from "./seed.js";

/**
 * What `createEngine`, `scan`, `check` and `fuzzAgainst` all take.
 *
 * @example
 * ```ts
 * import { createEngine, type Options } from "palstream";
 *
 * const options: Options = { mode: "even", additive: 0 };
 * const engine = createEngine(options);
 * engine.push("xyxyx abba");
 * console.log(engine.answer().length); // => 4
 * ```
 */
export interface Options {
  /** What counts as a palindrome. Default `any`. */
  readonly mode?: Mode;
  /** The answer falls short by at most this many symbols; 0 is exact. Not together with `epsilon`. */
  readonly additive?: number;
  /** The true length is at most 1 + `epsilon` times the answer. Not together with `additive`. */
  readonly epsilon?: number;
  /**
   * Fixes the fingerprint points. A text can be made to fool a known seed, so `failureBound` is then 1 unless
   * the answer is certain. Default: the points come from the secure generator.
   */
  readonly seed?: number;
  /** Replays the run that reported this token. Like `seed`, it fixes the points. Not together with `seed`. */
  readonly token?: string;
}

export const COMMON_OPTIONS: OptionNames<Options> = {
  mode: true,
  additive: true,
  epsilon: true,
  seed: true,
  token: true,
};

export interface Problem extends Randomness {
  readonly mode: Mode;
  readonly guarantee: Guarantee;
}

/** Describes a bad value in a message. An object may have no `toString`, so it is never asked for one. */
export function describeValue(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (Object(value) !== value) return String(value);
  return Array.isArray(value) ? "an array" : typeof value === "function" ? "a function" : "an object";
}

/**
 * Copies the options that a public function was given into a plain object, and warns of misspelt ones. Options that
 * are inherited, or are getters of a class, count like any other. A number passes for no options, because `map`
 * gives its callback an index in their place.
 */
export function givenOptions<Given extends object>(
  caller: string,
  options: Given | undefined,
  names: OptionNames<Given>,
): Given {
  if (options === null || (typeof options === "string" && options !== "")) {
    throw new OptionError(`the options of ${caller} must be an object; got ${describeValue(options)}`);
  }
  const copy = {} as Given;
  if (options === undefined) return copy;
  warnOfMisspelt(caller, options, names);
  for (const name in names) {
    const value = options[name];
    if (value !== undefined) copy[name] = value;
  }
  return copy;
}

export function oneOf<Name extends string>(option: string, value: unknown, names: readonly Name[]): Name {
  if (names.includes(value as Name)) return value as Name;
  throw new OptionError(`${option} must be one of ${names.join(", ")}; got ${describeValue(value)}`);
}

export function wholeNumber(option: string, value: unknown, least = 0): number {
  if (Number.isSafeInteger(value) && (value as number) >= least) return value as number;
  throw new OptionError(
    `${option} must be a whole number from ${least} to 2^53 - 1; got ${describeValue(value)}`,
  );
}

function resolveGuarantee(options: Options, fallback: Guarantee): Guarantee {
  const { epsilon } = options;
  if (options.additive !== undefined) {
    if (epsilon !== undefined) throw new OptionError("give either additive or epsilon, not both");
    return additive(wholeNumber("additive", options.additive));
  }
  if (epsilon === undefined) return fallback;
  if (Number.isFinite(epsilon) && epsilon > 0) return multiplicative(epsilon);
  throw new OptionError(
    `epsilon must be a finite number above 0 (for exact answers use additive 0); got ${describeValue(epsilon)}`,
  );
}

function resolveRandomness({ seed, token }: Options): Randomness {
  const hasSeed = seed !== undefined && seed !== null;
  if (token === undefined) return hasSeed ? { seed: wholeNumber("seed", seed) } : freshRandomness();
  if (hasSeed) throw new OptionError("give either seed or token, not both");
  return parseToken(token);
}

/** Checks the options and fills in the defaults; `fallback` applies when no guarantee is given. */
export function resolveOptions(options: Options, fallback: Guarantee): Problem {
  return {
    mode: oneOf("mode", options.mode ?? "any", MODES),
    guarantee: resolveGuarantee(options, fallback),
    ...resolveRandomness(options),
  };
}
