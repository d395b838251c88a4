// Counts what an engine does on a text. A run that breaks a budget or its guarantee throws, and is not drawn.

import type { Engine } from "../../core/engine.js";
import type { Guarantee } from "../../core/guarantee.js";
import type { Mode, Symbols } from "../../core/mode.js";
import { Contender, type EngineReport, overBudget } from "../../fuzz/checks/contender.js";
import type { Breach } from "../../fuzz/checks/violation.js";
import { Oracle } from "../../oracle/manacher.js";
import { type EngineName, makeEngine, settingsFor } from "../../scan/engines.js";

/** The plots use the paper's own mode, in which no engine doubles the text. */
export const MODE: Mode = "even";
export const SEED = 1;

export function engineFor(name: EngineName, guarantee: Guarantee): Engine {
  return makeEngine(name, settingsFor(name, { mode: MODE, guarantee, seed: SEED }));
}

function requireNone(breach: Breach | undefined, step: number): void {
  if (!breach) return;
  throw new Error(`${breach.rule} at step ${step}: expected ${breach.expected}, found ${breach.found}`);
}

/** The worst figures so far, after each of the ascending `lengths`. */
export function costsAt(engine: Engine, text: Symbols, lengths: readonly number[]): EngineReport[] {
  const contender = new Contender("plotted", engine);
  return lengths.map((length) => {
    while (engine.symbols < length) {
      engine.push(text[engine.symbols]);
      requireNone(contender.checkCost(), engine.symbols);
    }
    return contender.report();
  });
}

/** The words in use after the whole text. Landmarks only accumulate, so this is about the peak. */
export function wordsAfter(engine: Engine, text: Symbols): number {
  engine.pushAll(text);
  const [words, budget] = [engine.words(), engine.wordsBudget()];
  requireNone(words > budget ? overBudget("memory", budget, words) : undefined, engine.symbols);
  return words;
}

/** The worst error at any step, in the guarantee's own unit: symbols for E, a share of the answer for ε. */
export function worstError(engine: Engine, text: Symbols, guarantee: Guarantee): number {
  const contender = new Contender("plotted", engine);
  const oracle = new Oracle(text, MODE);
  let worst = 0;
  for (const symbol of text) {
    engine.push(symbol);
    requireNone(contender.checkAnswer(oracle, guarantee), engine.symbols);
    const { length } = engine.longest();
    const missed = oracle.longestAt(engine.symbols).length - length;
    if (missed > 0) worst = Math.max(worst, guarantee.kind === "additive" ? missed : missed / length);
  }
  return worst;
}
