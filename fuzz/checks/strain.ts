// This file asks of an engine what a plain run never does: to take a second stream, to make do with little memory, and
// to go on when its fingerprints collide.

import type { Engine, EngineSettings } from "../../core/engine.js";
import { LimitError } from "../../core/errors.js";
import type { Problem } from "../../core/options.js";
import type { Span } from "../../core/span.js";
import { type EngineName, makeEngine, settingsFor } from "../../scan/engines.js";
import { RealtimeEngine } from "../../scan/realtime/engine.js";
import { DEFAULT_QUOTA } from "../../scan/realtime/workspace.js";
import { Contender, disagreement } from "./contender.js";
import type { Breach, Violation } from "./violation.js";

type Subject = Problem & { readonly text: Uint32Array };

/** An engine leaves the shared kernel after about a thousand symbols. */
const SHARED_BYTES = 2048;
const TURNS = 4;

/** `realtime` must still find `expected` after a `reset`, in one chunk, and while it shares its kernel. */
export function checkReuse({ text, ...problem }: Subject, expected: Span): Breach | undefined {
  const settings = settingsFor("realtime", problem);
  const compare = (used: Engine): Breach | undefined =>
    disagreement("reuse", "a fresh engine", expected, used.longest());
  const engine = new RealtimeEngine(settings, { ...DEFAULT_QUOTA, shared: SHARED_BYTES });
  const wordsAtFirst = engine.words();
  engine.pushAll(text.subarray(text.length >> 1));
  engine.reset();
  engine.pushAll(text);
  const growth = 8 * (engine.words() - wordsAtFirst);
  // On a text too short to make it grow, making more engines would be most of the work.
  if (growth === 0) return compare(engine);
  return compare(engine) ?? compare(takeTurns(text, settings)) ?? checkQuota(text, settings, growth);
}

/** Feeds an engine by turns with one that has other fingerprint points, and a text that is one symbol ahead. */
function takeTurns(text: Uint32Array, settings: EngineSettings): Engine {
  const engines = [Math.abs(settings.seed - 1), settings.seed].map(
    (seed) => new RealtimeEngine({ ...settings, seed }),
  );
  const turn = Math.ceil(text.length / TURNS);
  for (let from = 0; from < text.length; from += turn) {
    engines[0].pushAll(text.subarray(from + 1, from + 1 + turn));
    engines[1].pushAll(text.subarray(from, from + turn));
  }
  return engines[1];
}

function checkQuota(text: Uint32Array, settings: EngineSettings, tooFewBytes: number): Breach | undefined {
  try {
    new RealtimeEngine(settings, { shared: tooFewBytes, most: tooFewBytes }).pushAll(text);
  } catch (error) {
    if (error instanceof LimitError) return undefined;
    throw error;
  }
  return { rule: "quota", expected: `a refusal to pass ${tooFewBytes} bytes`, found: "none" };
}

/** In a tiny field the answers mean nothing, but the engine must go on, within its budgets. */
export function checkTinyField({ text, ...problem }: Subject, name: EngineName): Violation | undefined {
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
