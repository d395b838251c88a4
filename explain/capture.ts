// This file turns a snapshot of the optimized engine into the state that `explain` shows. It adds what the engine does
// not store, which is the landmarks' positions and the empty segments, and what is true of the text.

import type { Mode, Symbols } from "../core/mode.js";
import type { Problem } from "../core/options.js";
import { binaryScheme, type Scheme } from "../core/scheme.js";
import { partitionAt } from "../fuzz/checks/invariants/extents.js";
import { GHOST_FACTOR } from "../optimized/constants.js";
import type { OptimizedEngine } from "../optimized/engine.js";
import { multiples, type Progression } from "./progression.js";
import { type Snapshot, StepWatcher } from "./snapshot.js";
import type { Described, LevelState, Process, SegmentState, State } from "./state.js";
import { oracleTruth, type ShownTruth } from "./truth.js";

/** In mode `any` the engine reads each symbol twice, so its own positions are twice those of the text. */
export function copiesIn(mode: Mode): number {
  return mode === "any" ? 2 : 1;
}

/** Gives every segment that should exist after `step` symbols, as an empty one. The text has no say in their bounds. */
export function emptySegmentsAt(step: number, mode: Mode): Described[] {
  const copies = copiesIn(mode);
  return partitionAt(step * copies).map(({ start, size }) => ({
    start: start / copies,
    end: (start + size) / copies,
    kind: "empty",
  }));
}

class Capture {
  private readonly copies: number;
  private readonly now: number;
  private readonly scheme: Scheme;

  constructor(
    private readonly snapshot: Snapshot,
    private readonly truth: ShownTruth,
    private readonly problem: Problem,
  ) {
    this.copies = copiesIn(problem.mode);
    this.now = this.copies * snapshot.step;
    this.scheme = binaryScheme(problem.guarantee);
  }

  /** Stops at the first level that reaches back to position 0, because those above it add no landmark. */
  levels(): LevelState[] {
    const { now, copies } = this;
    return Array.from({ length: this.lowestLevel(0) + 1 }, (_, level) => {
      const gap = 2 ** level / copies;
      const oldest = Math.max(0, now + 1 - this.reach(level));
      const oldestGhost = Math.max(0, now + 1 - GHOST_FACTOR * this.reach(level));
      return {
        level,
        gap,
        landmarks: multiples(gap, oldest / copies, now / copies) as Progression,
        ghosts: multiples(gap, oldestGhost / copies, (oldest - 1) / copies),
      };
    });
  }

  /** Stored segments are shown as they are, even where a faulty engine has put them in the wrong place. */
  segments(): SegmentState[] {
    const { step, stored, succeeded, failed } = this.snapshot;
    const ran = [
      ...succeeded.map((centre) => this.process(centre, true)),
      ...failed.map((centre) => this.process(centre, false)),
    ].sort((a, b) => a.centre - b.centre);
    const empty = emptySegmentsAt(step, this.problem.mode).filter(
      ({ start, end }) => !stored.some((segment) => segment.start < end && start < segment.end),
    );
    return [...stored, ...empty]
      .sort((a, b) => a.start - b.start)
      .map((segment) => ({
        ...segment,
        ran: ran.filter(({ centre }) => segment.start <= centre && centre < segment.end),
        // The two halves of a symbol are alike, so a centre that is alive after the first is alive after both.
        alive: this.truth.aliveIn(segment.start, Math.min(segment.end, step), Math.ceil(step)),
      }));
  }

  private process(centre: number, succeeded: boolean): Process {
    const mirror = 2 * centre - this.snapshot.step;
    return { centre, mirror, level: this.lowestLevel(Math.max(0, mirror) * this.copies), succeeded };
  }

  /** A level's landmarks are less than this far back. Doubling the symbols moves the top level up by one. */
  private reach(level: number): number {
    const { size, top } = this.scheme;
    return level === top + this.copies - 1 ? Infinity : size * 2 ** level;
  }

  private lowestLevel(position: number): number {
    let level = 0;
    while (this.now - position >= this.reach(level)) level++;
    return level;
  }
}

export function stateOf(snapshot: Snapshot, truth: ShownTruth, problem: Problem): State {
  const { step, finished, suffix, longest } = snapshot;
  const capture = new Capture(snapshot, truth, problem);
  return {
    step,
    mode: problem.mode,
    seed: problem.seed,
    suffix,
    longest,
    exact: truth.longestAt(finished),
    levels: capture.levels(),
    segments: capture.segments(),
  };
}

/** Gives the state after all of `text`. `feed` pushes the symbols before the last, and may watch limits and progress. */
export function captureState(
  text: Symbols,
  problem: Problem,
  feed = (engine: OptimizedEngine, symbols: Symbols): void => engine.pushAll(symbols),
): State {
  const truth = oracleTruth(text, problem.mode);
  const watcher = new StepWatcher(problem);
  feed(watcher.engine, text.subarray(0, -1));
  const snapshot = text.length > 0 ? watcher.step(text[text.length - 1]) : watcher.snapshot();
  return stateOf(snapshot, truth, problem);
}
