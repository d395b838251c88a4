// Compares the `optimized` engine with the basic algorithm that compares letters, and checks its budgets.
// This only supports claims that hold. No claim is refuted with it.

import type { Engine, EngineSettings } from "../../core/engine.js";
import { OptimizedEngine } from "../../optimized/engine.js";
import { basicSuffixes } from "./printed/basic.js";
import { keepsOf } from "./printed/landmarks.js";
import { type AuditTrial, describeTrial } from "./trials.js";

export function engineFault(
  trial: AuditTrial,
  Subject: new (settings: EngineSettings) => Engine = OptimizedEngine,
): string | false {
  const { text, levels } = trial;
  const scheme = { base: 2, size: levels.size, top: levels.topSize === Infinity ? levels.top : Infinity };
  const engine = new Subject({ mode: "even", scheme, seed: 1 });
  const expected = basicSuffixes(text, keepsOf(levels));
  for (let now = 1; now <= text.length; now++) {
    engine.push(text.charCodeAt(now - 1));
    const fault =
      (engine.suffix?.().length !== expected[now] && "differs from the basic algorithm") ||
      (engine.ops() > engine.opsBudget() && "takes too many operations") ||
      (engine.words() > engine.wordsBudget() && "holds too many words");
    if (fault) return `${describeTrial(trial, now)}: the engine ${fault}`;
  }
  return false;
}
