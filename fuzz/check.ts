// This file offers `check`, which runs the engines side by side on one text, to the library and to the command.

import { InputError, OptionError } from "../core/errors.js";
import { CHECK_GUARANTEE } from "../core/guarantee.js";
import type { OptionNames } from "../core/misspelt.js";
import { type Mode, type Symbols, toSymbol } from "../core/mode.js";
import { COMMON_OPTIONS, givenOptions, type Options, oneOf, resolveOptions } from "../core/options.js";
import { requireOracleSize } from "../oracle/manacher.js";
import { ENGINE_NAMES, type EngineName } from "../scan/engines.js";
import { requireMemory } from "../scan/limits.js";
import { textSymbols } from "../scan/readers/symbols/text-symbols.js";
import { type CheckPlan, type CheckResult, Lockstep } from "./checks/lockstep.js";

/** Few enough that a progress bar moves even while the reference is slow. */
const SLICE_SYMBOLS = 64;
const SYMBOLS_BETWEEN_MEMORY_CHECKS = 1024 * SLICE_SYMBOLS;

/**
 * The options of `check`.
 *
 * @example
 * ```ts
 * import { type CheckOptions, check } from "palstream";
 *
 * const options: CheckOptions = { engines: ["reference", "optimized"], deep: true };
 * console.log(check("a".repeat(200), options).ok); // => true
 * ```
 */
export interface CheckOptions extends Options {
  /** The engines to run beside the oracle, `exact`, which always runs. Default: all. */
  readonly engines?: readonly (EngineName | "exact")[];
  /** Also checks the invariants inside `optimized` after every step. */
  readonly deep?: boolean;
}

const OPTIONS: OptionNames<CheckOptions> = { ...COMMON_OPTIONS, engines: true, deep: true };

export function planCheck(options: CheckOptions): CheckPlan {
  const problem = resolveOptions(options, CHECK_GUARANTEE);
  const asked = options.engines ?? ENGINE_NAMES;
  if (!Array.isArray(asked)) throw new OptionError("engines must be an array of engine names");
  for (const name of asked) oneOf("engines", name, [...ENGINE_NAMES, "exact"]);
  const engines = ENGINE_NAMES.filter((name) => asked.includes(name));
  return { ...problem, engines, deep: Boolean(options.deep) };
}

/** `onProgress` is told how many symbols are done. */
export function runCheck(text: Symbols, plan: CheckPlan, onProgress?: (done: number) => void): CheckResult {
  const lockstep = new Lockstep(text, plan);
  while (!lockstep.advance(SLICE_SYMBOLS).done) {
    onProgress?.(lockstep.step);
    if (lockstep.step % SYMBOLS_BETWEEN_MEMORY_CHECKS > 0) continue;
    for (const { maxWords } of Object.values(lockstep.result().engines))
      requireMemory(maxWords, lockstep.step);
  }
  return lockstep.result();
}

function symbolsOf(text: string | ArrayLike<number>, mode: Mode): Symbols {
  if (typeof text === "string") return textSymbols(text, mode);
  if (typeof text?.length !== "number")
    throw new InputError("check takes a string or an array of code points");
  requireOracleSize(text.length);
  return new Uint32Array(text.length).map((_, position) => toSymbol(mode, text[position], position));
}

/**
 * Runs the engines and the oracle side by side, and compares them after every symbol. A string is read as
 * the command reads `--text`; an array is taken as code points. A broken rule is a result with `ok: false`,
 * not an error. The default guarantee is ε = 0.1. O(n) memory, and O(n · landmarks) time with the reference.
 *
 * @example
 * ```ts
 * import { check } from "palstream";
 *
 * const { ok, exact } = check("CCGAATTCAA", { mode: "dna", additive: 0 });
 * console.log(ok, exact.start, exact.end); // => true 2 8
 * ```
 */
export function check(text: string | ArrayLike<number>, options: CheckOptions = {}): CheckResult {
  const given = givenOptions("check", options, OPTIONS);
  const plan = planCheck(given);
  return runCheck(symbolsOf(text, plan.mode), plan);
}
