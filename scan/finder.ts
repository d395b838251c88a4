// This file wraps a streaming engine for the library's users: it checks their options and symbols, and saves and
// restores.

import { type Answer, answerOf, type Engine, type EngineSettings } from "../core/engine.js";
import { InputError } from "../core/errors.js";
import { SCAN_GUARANTEE } from "../core/guarantee.js";
import type { OptionNames } from "../core/misspelt.js";
import { COMMON_OPTIONS, givenOptions, type Options, oneOf, resolveOptions } from "../core/options.js";
import { tokenOf } from "../core/seed.js";
import { engineFromState, engineState } from "./engine-state.js";
import { ENGINE_NAMES, type EngineName, makeEngine, settingsFor } from "./engines.js";
import { checkedSymbols, latinSymbols, readCodePoints } from "./given-symbols.js";
import { pushWithinLimits } from "./limits.js";
import { decodeEngine, encodeEngine } from "./saved/envelope.js";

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
 * The package exports this type under two names, `Engine` and `Finder`.
 *
 * @example
 * ```ts
 * import { createEngine, type Engine, type Finder } from "palstream";
 *
 * const engine: Engine = createEngine({ mode: "dna" });
 * const finder: Finder = engine;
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
  /**
   * The engine's options and state as bytes, for `restoreEngine`. They take about as much room as the engine's memory.
   * They hold the secret behind its fingerprints and the most recent text, so keep them as private as both.
   */
  save(): Uint8Array;
}

const OPTIONS: OptionNames<EngineOptions> = { ...COMMON_OPTIONS, engine: true };

const STILL_WAITING =
  "the last string ended in half a surrogate pair, so the next chunk must be a string too";

class CheckedFinder implements Finder {
  readonly seed: number;

  constructor(
    private readonly name: EngineName,
    private readonly settings: EngineSettings,
    private engine: Engine & { reset?(): void } = makeEngine(name, settings),
    /** The first half of a surrogate pair that ended the last string. */
    private waiting = "",
  ) {
    this.seed = settings.seed;
  }

  get token(): string | undefined {
    return tokenOf(this.settings);
  }

  get symbols(): number {
    return this.engine.symbols;
  }

  push(chunk: number | string | ArrayLike<number>): void {
    if (typeof chunk === "string") this.pushString(this.waiting + chunk);
    else if (this.waiting !== "") throw new InputError(STILL_WAITING);
    else if (typeof chunk === "number") this.pushCodePoints([chunk]);
    else if (typeof chunk?.length === "number") this.pushCodePoints(chunk);
    else throw new InputError("push takes a code point, an array of code points or a string");
  }

  answer(): Answer {
    return answerOf(this.engine, this.settings);
  }

  reset(): void {
    this.waiting = "";
    if (this.engine.reset) this.engine.reset();
    else this.engine = makeEngine(this.name, this.settings);
  }

  save(): Uint8Array {
    const waiting = this.waiting === "" ? undefined : this.waiting.charCodeAt(0);
    return encodeEngine({ settings: this.settings, waiting, state: engineState(this.engine) });
  }

  private pushString(text: string): void {
    const bytes = latinSymbols(text, this.settings.mode);
    if (bytes) pushWithinLimits(this.engine, bytes);
    else {
      // No surrogate pair is a base, so in mode dna half of one is refused at once.
      const mayWait = this.settings.mode !== "dna" && /[\ud800-\udbff]/.test(text.slice(-1));
      const whole = mayWait ? text.length - 1 : text.length;
      const codePoints = new Uint32Array(whole);
      this.pushCodePoints(codePoints.subarray(0, readCodePoints(text.slice(0, whole), codePoints)));
      this.waiting = text.slice(whole);
    }
  }

  private pushCodePoints(codePoints: ArrayLike<number>): void {
    pushWithinLimits(this.engine, checkedSymbols(codePoints, this.settings.mode, this.engine.symbols));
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
  const name = oneOf("engine", given.engine ?? "realtime", ENGINE_NAMES);
  return new CheckedFinder(name, settingsFor(name, problem));
}

/**
 * Rebuilds an engine from the bytes that its `save()` gave, in any process and any later release. It gives the same
 * answers at every later step as one that never stopped. Throws `InputError` if the bytes are damaged, cut short,
 * from a newer release, or no saved engine at all.
 *
 * @example
 * ```ts
 * import { createEngine, restoreEngine } from "palstream";
 *
 * const before = createEngine();
 * before.push("xyab");
 * const after = restoreEngine(before.save());
 * after.push("baz");
 * console.log(after.symbols, after.answer().length); // => 7 4
 * ```
 */
export function restoreEngine(bytes: Uint8Array): Finder {
  const { settings, waiting, state } = decodeEngine(bytes);
  const half = waiting === undefined ? "" : String.fromCharCode(waiting);
  return new CheckedFinder(state.engine, settings, engineFromState(settings, state), half);
}
