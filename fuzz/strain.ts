// What a plain run never asks of an engine: a second stream, little room, and comparisons that lie.

import { LimitError } from "../core/errors.js";
import type { Span } from "../core/span.js";
import { RealtimeEngine } from "../optimized/realtime/engine.js";
import { DEFAULT_QUOTA } from "../optimized/realtime/workspace.js";
import type { FuzzCase } from "./case.js";
import { Contender, disagreement } from "./contender.js";
import { type EngineName, makeEngine, settingsFor } from "./engines.js";
import type { Breach, Violation } from "./violation.js";

/** An engine leaves the shared kernel after about a thousand symbols. */
const SHARED_BYTES = 2048;

/** `realtime` after a `reset`, given the text in one chunk, must still find `expected`. */
export function checkReuse({ text, ...problem }: FuzzCase, expected: Span): Breach | undefined {
  const settings = settingsFor("realtime", problem);
  const engine = new RealtimeEngine(settings, { ...DEFAULT_QUOTA, shared: SHARED_BYTES });
  const wordsAtFirst = engine.words();
  engine.pushAll(text.subarray(text.length >> 1));
  engine.reset();
  engine.pushAll(text);
  const breach = disagreement("reuse", "a fresh engine", expected, engine.longest());
  const growth = 8 * (engine.words() - wordsAtFirst);
  if (breach || growth === 0) return breach;
  try {
    new RealtimeEngine(settings, { shared: growth, most: growth }).pushAll(text);
  } catch (error) {
    if (error instanceof LimitError) return undefined;
    throw error;
  }
  return { rule: "quota", expected: `a refusal to pass ${growth} bytes`, found: "none" };
}

/** In a tiny field the answers mean nothing, but the engine must go on, within its budgets. */
export function checkTinyField({ text, ...problem }: FuzzCase, name: EngineName): Violation | undefined {
  // Bases go up to 84; other symbols are folded into 0 to 2.
  const prime = problem.mode === "dna" ? 89 : 3;
  const contender = new Contender(name, makeEngine(name, { ...settingsFor(name, problem), prime }));
  for (const [index, symbol] of text.entries()) {
    contender.engine.push(symbol % prime);
    const breach = contender.checkCost();
    if (breach) return { step: index + 1, engine: `${name} modulo ${prime}`, ...breach };
  }
  return undefined;
}
