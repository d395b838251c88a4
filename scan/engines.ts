// This file makes a streaming engine from its name, and chooses the landmark scheme with which it meets a guarantee.

import type { Engine, EngineSettings } from "../core/engine.js";
import type { Guarantee } from "../core/guarantee.js";
import type { Problem } from "../core/options.js";
import { binaryScheme, leanestScheme, type Scheme } from "../core/scheme.js";
import { OptimizedEngine } from "../optimized/engine.js";
import { ReferenceEngine } from "../reference/engine.js";
import { RealtimeEngine } from "./realtime/engine.js";

export const ENGINE_NAMES = ["reference", "optimized", "realtime"] as const;

/**
 * `realtime` is the fastest, `optimized` is the paper's algorithm, and `reference` tests every landmark.
 *
 * @example
 * ```ts
 * import { check, type EngineName } from "palstream";
 *
 * const name: EngineName = "optimized";
 * console.log(check("xyabbaz", { engines: [name] }).engines[name]?.length); // => 4
 * ```
 */
export type EngineName = (typeof ENGINE_NAMES)[number];

interface EngineKind {
  readonly Engine: new (settings: EngineSettings) => Engine;
  readonly scheme: (guarantee: Guarantee) => Scheme;
}

const KINDS: Record<EngineName, EngineKind> = {
  reference: { Engine: ReferenceEngine, scheme: leanestScheme },
  optimized: { Engine: OptimizedEngine, scheme: binaryScheme },
  realtime: { Engine: RealtimeEngine, scheme: leanestScheme },
};

export function settingsFor(name: EngineName, problem: Problem): EngineSettings {
  const { mode, guarantee, seed, bits, isFresh } = problem;
  return { mode, scheme: KINDS[name].scheme(guarantee), seed, bits, isFresh };
}

export function makeEngine(name: EngineName, settings: EngineSettings): Engine {
  return new KINDS[name].Engine(settings);
}
