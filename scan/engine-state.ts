// This file gives the state of any engine as a plain value, and builds an engine from one. Each engine's own state file
// does the work.

import type { Engine, EngineSettings } from "../core/engine.js";
import { OptimizedEngine } from "../optimized/engine.js";
import { optimizedFromState, optimizedState } from "../optimized/state/state.js";
import type { OptimizedState } from "../optimized/state/value.js";
import { ReferenceEngine } from "../reference/engine.js";
import { type ReferenceState, referenceFromState, referenceState } from "../reference/state.js";
import type { RealtimeEngine } from "./realtime/engine.js";
import { realtimeFromState, realtimeState } from "./realtime/state/state.js";
import type { RealtimeState } from "./realtime/state/value.js";

/** With the engine's settings, it decides every later answer. It shares nothing that the engine will change. */
export type EngineState = ReferenceState | OptimizedState | RealtimeState;

export function engineState(engine: Engine): EngineState {
  if (engine instanceof ReferenceEngine) return referenceState(engine);
  if (engine instanceof OptimizedEngine) return optimizedState(engine);
  return realtimeState(engine as RealtimeEngine);
}

export function engineFromState(settings: EngineSettings, state: EngineState): Engine {
  if (state.engine === "reference") return referenceFromState(settings, state);
  if (state.engine === "optimized") return optimizedFromState(settings, state);
  return realtimeFromState(settings, state);
}
