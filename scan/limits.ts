// This file feeds an engine, and stops with advice before the stream or its landmarks outgrow the stated limits.

import type { Engine } from "../core/engine.js";
import { LimitError } from "../core/errors.js";
import { MAX_SYMBOLS, MAX_WORDS } from "../core/limits.js";
import type { Symbols } from "../core/mode.js";

/** Memory is looked at this often, so it can pass the limit by a few percent at most. */
const SLICE_SYMBOLS = 1 << 18;

export function requireMemory(words: number, symbols: number): void {
  if (words > MAX_WORDS) {
    throw new LimitError(
      `the landmarks need more than ${(8 * MAX_WORDS) / 2 ** 20} MiB after ${symbols} symbols; ` +
        "allow a larger error with additive or epsilon",
    );
  }
}

export function pushWithinLimits(engine: Engine, symbols: Symbols): void {
  if (engine.symbols + symbols.length > MAX_SYMBOLS) {
    throw new LimitError(`a record may have at most 2^${Math.log2(MAX_SYMBOLS)} symbols; split the stream`);
  }
  for (let from = 0; from < symbols.length; from += SLICE_SYMBOLS) {
    requireMemory(engine.words(), engine.symbols);
    engine.pushAll(symbols.length <= SLICE_SYMBOLS ? symbols : symbols.subarray(from, from + SLICE_SYMBOLS));
  }
}
