// This file builds either fast engine at a far position, with no invariants watching it.

import type { Engine } from "../../../core/engine.js";
import type { Problem } from "../../../core/options.js";
import { makeEngine, settingsFor } from "../../../scan/engines.js";
import type { FoldedText } from "../../cases/far/folded-text.js";
import type { Feeding } from "../../cases/large/input.js";
import { type JumpRange, jumpOptimized } from "./jump/optimized.js";
import { jumpRealtime } from "./jump/realtime.js";

export function jumpedEngine(problem: Problem, feeding: Feeding & JumpRange, folded: FoldedText): Engine {
  const settings = settingsFor(feeding.engine, problem);
  if (feeding.engine === "realtime") return jumpRealtime(settings, folded, feeding, feeding.lazy);
  return feeding.from === 0 ? makeEngine("optimized", settings) : jumpOptimized(settings, folded, feeding);
}
