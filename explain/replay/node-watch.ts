// This file runs the optimized engine through a scene, and keeps snapshots of its last steps. The engine may be faulty,
// so this also stops one that throws or never returns, and keeps the state in which it was left.

import type { Problem } from "../../core/options.js";
import { withinSeconds } from "../../fuzz/campaign/node-watchdog.js";
import { TIMED_OUT } from "../../fuzz/campaign/watchdog.js";
import { crashOf } from "../../fuzz/checks/rules.js";
import type { Breach } from "../../fuzz/checks/violation.js";
import { type Snapshot, StepWatcher } from "../snapshot.js";
import { sourcesOfHang } from "./node-hang.js";
import type { Scene } from "./scene.js";

export interface WatchRequest {
  readonly scene: Scene;
  readonly problem: Problem;
  /** Where to stop. In mode `any` that can be in the middle of a symbol. */
  readonly time: number;
  /** How many steps to keep, up to that point. */
  readonly count: number;
  /** How long a batch of symbols may take. A correct engine needs milliseconds. */
  readonly seconds: number;
}

export interface Watched {
  /** Consecutive steps. If the engine broke down, the last is the one that it did not finish. */
  readonly snapshots: readonly Snapshot[];
  readonly breakdown?: Breach;
}

const BATCH = 256;

/** Says how the work broke down, if it did. */
function attempt(seconds: number, work: () => void): Breach | undefined {
  try {
    if (withinSeconds(seconds, work) !== TIMED_OUT) return undefined;
    return { rule: "hang", expected: "the step to end", found: `no end after ${seconds} s` };
  } catch (error) {
    return crashOf(error);
  }
}

interface Pass extends Watched {
  readonly snapshots: Snapshot[];
  /** Missing if the engine could not even be put at the scene's start. */
  readonly watcher?: StepWatcher;
}

function runOnce({ scene, problem, time, count, seconds }: WatchRequest): Pass {
  const started: StepWatcher[] = [];
  let breakdown = attempt(seconds, () => started.push(new StepWatcher(problem, scene.start)));
  const [watcher] = started;
  if (breakdown) return { snapshots: [], breakdown };
  const end = Math.ceil(time);
  const snapshots: Snapshot[] = [];
  if (end === scene.from) breakdown = attempt(seconds, () => snapshots.push(watcher.snapshot()));

  const take = (symbol: number, step: number): void => {
    let halfway: Snapshot | undefined;
    if (step <= end - count) watcher.engine.push(symbol);
    else if (step <= time) snapshots.push(watcher.step(symbol));
    else {
      // What a faulty engine does in the second half of this symbol is of no interest.
      attempt(seconds / 2, () => watcher.step(symbol, (snapshot) => (halfway = snapshot)));
      snapshots.push(halfway ?? watcher.snapshot());
    }
  };
  for (let from = scene.from; from < end && !breakdown; from += BATCH) {
    const symbols = scene.symbols(from, Math.min(end, from + BATCH));
    breakdown = attempt(seconds, () => {
      for (const [offset, symbol] of symbols.entries()) take(symbol, from + offset + 1);
    });
  }
  return { snapshots, breakdown, watcher };
}

/** Does the work that broke down once more. A hang gains the functions that it is stuck in, as a crash has already. */
async function traced(breakdown: Breach, work: () => void, seconds: number): Promise<Breach> {
  if (breakdown.rule === "hang") return { ...breakdown, sources: await sourcesOfHang(work, seconds) };
  attempt(seconds, work);
  return breakdown;
}

export async function watch(request: WatchRequest): Promise<Watched> {
  const first = runOnce(request);
  if (!first.breakdown) return first;
  if (!first.watcher) {
    const start = (): StepWatcher => new StepWatcher(request.problem, request.scene.start);
    return { snapshots: [], breakdown: await traced(first.breakdown, start, request.seconds) };
  }

  // Only now is it known where the engine breaks down, so run it again up to there, and watch that step alone.
  const finished = first.watcher.engine.symbols;
  const { snapshots, watcher, breakdown } = runOnce({ ...request, time: finished });
  if (breakdown || !watcher) return { snapshots: [], breakdown: first.breakdown };
  const takeLastStep = (): void => void watcher.step(request.scene.symbols(finished, finished + 1)[0]);
  const cause = await traced(first.breakdown, takeLastStep, request.seconds);
  // The state that was left behind may be too broken even to copy.
  attempt(request.seconds, () => snapshots.push(watcher.snapshot()));
  return { snapshots, breakdown: cause };
}
