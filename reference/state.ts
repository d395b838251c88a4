// Reads the state of a reference engine as a plain value, and builds an engine from such a value.
// It stands apart so that engine.ts holds the algorithm alone. No other file touches the engine's fields.
// biome-ignore-all lint/complexity/useLiteralKeys: brackets reach the private fields, and keep them type-checked.

import type { EngineSettings } from "../core/engine.js";
import type { Span } from "../core/span.js";
import { ReferenceEngine } from "./engine.js";
import type { Fingerprint } from "./fingerprint.js";

export interface ReferenceState {
  readonly engine: "reference";
  readonly symbols: number;
  readonly suffix: Span;
  readonly longest: Span;
  /** The total length of all comparisons so far, from which the failure bound follows. */
  readonly symbolsCompared: number;
  /** The fingerprints of the prefixes that are landmarks, shortest first. The last is that of the whole text. */
  readonly landmarks: readonly Fingerprint[];
}

export function referenceState(engine: ReferenceEngine): ReferenceState {
  return {
    engine: "reference",
    symbols: engine.symbols,
    suffix: engine.suffix(),
    longest: engine.longest(),
    symbolsCompared: engine["symbolsCompared"],
    landmarks: [...engine["landmarks"]],
  };
}

export function referenceFromState(settings: EngineSettings, state: ReferenceState): ReferenceEngine {
  const engine = new ReferenceEngine(settings);
  engine["text"] = state.landmarks[state.landmarks.length - 1];
  engine["landmarks"] = [...state.landmarks];
  engine["currentSuffix"] = state.suffix;
  engine["longestSuffix"] = state.longest;
  engine["symbolsCompared"] = state.symbolsCompared;
  return engine;
}
