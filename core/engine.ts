// This file defines what every streaming engine offers, and turns its state into an answer. No engine is told how long
// the stream will be.

import type { Mode, Symbols } from "./mode.js";
import { atMost, type Scheme } from "./scheme.js";
import type { Randomness } from "./seed.js";
import type { Span } from "./span.js";

export interface EngineSettings extends Randomness {
  readonly mode: Mode;
  readonly scheme: Scheme;
  /**
   * Replaces the modulus of the engine's fingerprints, so that tests can force collisions. It must exceed every
   * symbol.
   */
  readonly prime?: number;
}

/** An engine takes symbols as `toSymbol` gives them, and does not check them. */
export interface Engine {
  readonly scheme: Scheme;
  /** How many symbols were pushed. */
  readonly symbols: number;
  push(symbol: number): void;
  pushAll(symbols: Symbols): void;
  /** The longest palindrome that ends here and starts at a landmark. Not every engine knows it. */
  suffix?(): Span;
  /** The longest palindrome that `suffix` has been so far. Of equally long ones it is the earliest. */
  longest(): Span;
  /** A bound on the share of all random points at which some comparison so far would have matched falsely. */
  failureBound(): number;
  /** The operations that the last `push` took, and the most that it was allowed to take. */
  ops(): number;
  opsBudget(): number;
  /** The 8-byte words in use now, and the most that are allowed. Neither budget ever shrinks. */
  words(): number;
  wordsBudget(): number;
}

/**
 * A palindrome, and what is known about the true longest one.
 *
 * @example
 * ```ts
 * import { type Answer, createEngine } from "palstream";
 *
 * const engine = createEngine();
 * engine.push("xyabbaz");
 * const { length, atMost, failureBound, boundBasis }: Answer = engine.answer();
 * console.log(length, atMost, failureBound, boundBasis); // => 4 4 0 certain
 * ```
 */
export interface Answer extends Span {
  /** No palindrome is longer than this. Where it equals `length`, the answer is exact. */
  readonly atMost: number;
  /** A bound on the chance that a fingerprint collision made this answer wrong: see `boundBasis`. */
  readonly failureBound: number;
  /**
   * What `failureBound` rests on. `certain`: no fingerprint decided the answer, and the bound is 0. `random`:
   * points drawn for this run. `fixed`: a seed or token fixed them, so no chance can be stated, and it is 1.
   */
  readonly boundBasis: "certain" | "random" | "fixed";
}

export function answerOf(engine: Engine, { isFresh }: Pick<Randomness, "isFresh">): Answer {
  const { start, end, length } = engine.longest();
  const share = engine.failureBound();
  const boundBasis = share === 0 ? "certain" : isFresh ? "random" : "fixed";
  return {
    start,
    end,
    length,
    atMost: atMost(engine.scheme, length, engine.symbols),
    failureBound: boundBasis === "fixed" ? 1 : share,
    boundBasis,
  };
}
