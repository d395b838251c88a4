// A streaming engine as the library offers it: options are checked, and so is every symbol.

import { type Answer, answerOf, type Engine } from "../core/engine.js";
import { InputError } from "../core/errors.js";
import { SCAN_GUARANTEE } from "../core/guarantee.js";
import type { OptionNames } from "../core/misspelt.js";
import {
  COMMON_OPTIONS,
  givenOptions,
  type Options,
  oneOf,
  type Problem,
  resolveOptions,
} from "../core/options.js";
import { tokenOf } from "../core/seed.js";
import { ENGINE_NAMES, type EngineName, makeEngine, settingsFor } from "./engines.js";
import { checkedSymbols, latinSymbols, readCodePoints } from "./given-symbols.js";
import { pushWithinLimits } from "./limits.js";

/**
 * The options of `createEngine`.
 *
 * @example
 * ```ts
 * import { createEngine, type EngineOptions } from "palstream";
 *
 * const options: EngineOptions = { engine: "optimized", epsilon: 0.1 };
 * const engine = createEngine(options);
 * engine.push("xyabbaz");
 * console.log(engine.answer().length); // => 4
 * ```
 */
export interface EngineOptions extends Options {
  /** Default `realtime`. */
  readonly engine?: EngineName;
}

/**
 * Takes a stream piece by piece, and knows its longest palindrome so far. Positions count code points.
 *
 * @example
 * ```ts
 * import { createEngine, type Finder } from "palstream";
 *
 * const finder: Finder = createEngine({ mode: "dna" });
 * for (const read of ["GAATTC", "ACGTT"]) {
 *   finder.reset();
 *   finder.push(read);
 *   console.log(finder.answer().length);
 * }
 * // => 6
 * // => 4
 * ```
 */
export interface Finder {
  /** How many symbols were taken. */
  readonly symbols: number;
  /** As the option `seed`, it gives the same answers again, unless fingerprints collide. */
  readonly seed: number;
  /** As the option `token`, it replays this run with the same points. A run with a given seed has none. */
  readonly token?: string;
  /**
   * Takes one code point, an array of them, or a string, with no decoding or normalisation. A surrogate pair
   * may be split between two strings. A chunk with a bad symbol is refused whole, with an `InputError`.
   */
  push(chunk: number | string | ArrayLike<number>): void;
  /** The longest palindrome found so far. O(log n) time. */
  answer(): Answer;
  /** Starts a new text, far more cheaply than `createEngine` would. Options, seed and token stay. */
  reset(): void;
}

const OPTIONS: OptionNames<EngineOptions> = { ...COMMON_OPTIONS, engine: true };

class CheckedFinder implements Finder {
  readonly seed: number;
  private engine: Engine & { reset?(): void };
  /** The first half of a surrogate pair that ended the last string. */
  private waiting = "";

  constructor(
    private readonly name: EngineName,
    private readonly problem: Problem,
  ) {
    this.seed = problem.seed;
    this.engine = makeEngine(name, settingsFor(name, problem));
  }

  get token(): string | undefined {
    return tokenOf(this.problem);
  }

  get symbols(): number {
    return this.engine.symbols;
  }

  push(chunk: number | string | ArrayLike<number>): void {
    if (typeof chunk === "string") this.pushString(this.waiting + chunk);
    else if (this.waiting !== "") throw new InputError("the last string ended in half a surrogate pair");
    else if (typeof chunk === "number") this.pushCodePoints([chunk]);
    else if (typeof chunk?.length === "number") this.pushCodePoints(chunk);
    else throw new InputError("push takes a code point, an array of code points or a string");
  }

  answer(): Answer {
    return answerOf(this.engine, this.problem);
  }

  reset(): void {
    this.waiting = "";
    if (this.engine.reset) this.engine.reset();
    else this.engine = makeEngine(this.name, settingsFor(this.name, this.problem));
  }

  private pushString(text: string): void {
    const bytes = latinSymbols(text, this.problem.mode);
    if (bytes) pushWithinLimits(this.engine, bytes);
    else {
      const whole = /[\ud800-\udbff]/.test(text.slice(-1)) ? text.length - 1 : text.length;
      const codePoints = new Uint32Array(whole);
      this.pushCodePoints(codePoints.subarray(0, readCodePoints(text.slice(0, whole), codePoints)));
      this.waiting = text.slice(whole);
    }
  }

  private pushCodePoints(codePoints: ArrayLike<number>): void {
    pushWithinLimits(this.engine, checkedSymbols(codePoints, this.problem.mode, this.engine.symbols));
  }
}

/**
 * An engine for a stream of unknown length. The default guarantee is ε = 0.01. Throws `OptionError`.
 *
 * @example
 * ```ts
 * import { createEngine } from "palstream";
 *
 * const engine = createEngine({ epsilon: 0.01 });
 * for (const chunk of ["xyab", "baz"]) engine.push(chunk);
 * const { start, end } = engine.answer();
 * console.log(start, end); // => 2 6
 * ```
 */
export function createEngine(options: EngineOptions = {}): Finder {
  const given = givenOptions("createEngine", options, OPTIONS);
  const problem = resolveOptions(given, SCAN_GUARANTEE);
  return new CheckedFinder(oneOf("engine", given.engine ?? "realtime", ENGINE_NAMES), problem);
}
