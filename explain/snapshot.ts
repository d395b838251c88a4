// This file watches the optimized engine take a step, and copies out what it did and what it then holds.
// It learns all of that from the engine's probe and its state value, and converts positions to symbols of the text.

import type { EngineSettings } from "../core/engine.js";
import type { Problem } from "../core/options.js";
import { binaryScheme } from "../core/scheme.js";
import { type Span, span } from "../core/span.js";
import { OptimizedEngine } from "../optimized/engine.js";
import type { Probe } from "../optimized/probe.js";
import { outlineOf } from "../optimized/state/state.js";
import type { StoredSegment } from "../optimized/state/value.js";
import type { Described } from "./state.js";

export interface Merge {
  /** Those of the two segments that were not empty, as they were just before. */
  readonly halves: readonly Described[];
  readonly result: Described;
}

/** What the optimized engine did in one step. */
export interface Activity {
  readonly longest: Span;
  readonly merges: readonly Merge[];
  readonly ops: number;
  readonly opsBudget: number;
  /** Says why the step's tests cannot be told in full, if they cannot. */
  readonly caveat?: string;
}

export interface Snapshot extends Activity {
  /** How much of the text had been read. In mode `any` the engine reads a symbol in two halves. */
  readonly step: number;
  /** How many symbols the engine had finished with. `longest` is the answer on these. */
  readonly finished: number;
  readonly suffix: Span;
  /** The segments that are not empty. */
  readonly stored: readonly Described[];
  /** The centres that were tested since the last symbol, or half of one, was read. */
  readonly succeeded: readonly number[];
  readonly failed: readonly number[];
  /** In a step that the engine did not finish, the segment whose centres it was testing. */
  readonly visiting?: Described;
}

/** A correct engine tests under 5,000 centres in a step. One that never stops must not fill the memory. */
const MOST_TESTS = 10_000;

function described(segment: StoredSegment, copies: number): Described {
  const bounds = { start: segment.start / copies, end: (segment.start + segment.size) / copies };
  const centres = segment.centres.map((centre) => centre / copies);
  if (segment.kind === "sparse") return { ...bounds, kind: "sparse", centres: centres.sort((a, b) => a - b) };
  return {
    ...bounds,
    kind: "dense",
    period: segment.period / copies,
    anchor: segment.anchor / copies,
    buffer: centres,
    levels: segment.levels.map(({ level, block, run }) => ({
      level,
      block: block / copies,
      run: run ? { left: run.left / copies, right: run.right / copies } : null,
    })),
  };
}

/** Makes an engine that reports to the probe. It may already stand at some position. */
export type EngineStarter = (settings: EngineSettings, probe: Probe) => OptimizedEngine;

export const startAtZero: EngineStarter = (settings, probe) => new OptimizedEngine(settings, probe);

/** Push to `engine` directly for speed, and through `step` for a snapshot. */
export class StepWatcher implements Probe {
  readonly engine: OptimizedEngine;
  /** How many copies of the watched symbol the engine has yet to finish. It is 0 while nothing is watched. */
  private remaining = 0;
  private succeeded: number[] = [];
  private failed: number[] = [];
  private merges: Merge[] = [];
  private visiting: StoredSegment | undefined;
  private onHalfStep: ((snapshot: Snapshot) => void) | undefined;

  constructor(problem: Problem, start: EngineStarter = startAtZero) {
    this.engine = start({ ...problem, scheme: binaryScheme(problem.guarantee) }, this);
  }

  /** In mode `any`, `onHalfStep` gets a snapshot from between the symbol's two halves. */
  step(symbol: number, onHalfStep?: (snapshot: Snapshot) => void): Snapshot {
    [this.succeeded, this.failed, this.merges] = [[], [], []];
    this.remaining = this.engine.copies;
    this.onHalfStep = onHalfStep;
    this.engine.push(symbol);
    return this.snapshot();
  }

  /** After `step` has thrown or been stopped, this shows how far the engine had come. */
  snapshot(): Snapshot {
    const { engine, remaining, succeeded, failed } = this;
    const { copies } = engine;
    const { symbols, longest, suffixStart, segments } = outlineOf(engine);
    const step = remaining === 0 ? symbols : symbols + 1 - (remaining - 1) / copies;
    return {
      step,
      finished: symbols,
      suffix: span(suffixStart / copies, step),
      longest,
      stored: segments.map((segment) => described(segment, copies)),
      succeeded,
      failed,
      visiting: this.visiting && described(this.visiting, copies),
      merges: [...this.merges],
      ops: engine.ops(),
      opsBudget: engine.opsBudget(),
    };
  }

  read(): void {}

  merged(halves: readonly StoredSegment[], result: StoredSegment): void {
    if (this.remaining === 0) return;
    const { copies } = this.engine;
    this.merges.push({
      halves: halves.map((half) => described(half, copies)),
      result: described(result, copies),
    });
  }

  ran(centre: number, succeeded: boolean): void {
    const centres = succeeded ? this.succeeded : this.failed;
    if (this.remaining > 0 && centres.length < MOST_TESTS) centres.push(centre / this.engine.copies);
  }

  entered(segment: StoredSegment): void {
    this.visiting = segment;
  }

  stepped(): void {
    this.visiting = undefined;
    if (this.remaining > 1) {
      this.onHalfStep?.(this.snapshot());
      [this.succeeded, this.failed] = [[], []];
    }
    if (this.remaining > 0) this.remaining--;
  }
}
