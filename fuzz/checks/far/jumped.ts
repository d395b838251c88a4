// An engine that has jumped into a walk, with no look inside.

import type { Engine } from "../../../core/engine.js";
import type { Problem } from "../../../core/options.js";
import { OptimizedEngine } from "../../../optimized/engine.js";
import { makeEngine, settingsFor } from "../../../scan/engines.js";
import { RealtimeEngine } from "../../../scan/realtime/engine.js";
import type { Walk } from "../../cases/far/walk.js";
import type { Feeding } from "../../cases/large/program.js";
import { jumpSegments } from "./jump/optimized.js";
import { Past } from "./jump/past.js";
import { jumpRealtime } from "./jump/realtime.js";

const idle = (): void => {};

/** It stands at `from`, and may be fed until `to`. */
export function jumpedEngine(
  problem: Problem,
  { engine: name, lazy, from, to }: Feeding & { readonly from: number; readonly to: number },
  walk: Walk,
): Engine {
  const settings = settingsFor(name, problem);
  if (name === "realtime") {
    const engine = new RealtimeEngine(settings);
    if (from > 0) jumpRealtime(engine, settings, walk, from, { ahead: to - from, mayBeLazy: lazy });
    else engine.reset(lazy);
    return engine;
  }
  if (from === 0) return makeEngine(name, settings);
  const probe = {
    read: (position: number) => past.restore(position),
    ran: idle,
    merged: idle,
    stepped: idle,
  };
  const engine = new OptimizedEngine(settings, probe);
  const past: Past = new Past(engine, walk, from, to - from);
  jumpSegments(engine, walk, from);
  return engine;
}
