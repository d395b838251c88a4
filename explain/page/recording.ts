// This file runs every engine on one text, a little at a time. The engines only go forwards, so it keeps what each step
// showed.

import { OptionError } from "../../core/errors.js";
import type { Symbols } from "../../core/mode.js";
import type { Problem } from "../../core/options.js";
import { type Span, span } from "../../core/span.js";
import { printedSteps } from "../../proofs-notes/audit/as-printed.js";
import { ReferenceEngine } from "../../reference/engine.js";
import { stateOf } from "../capture.js";
import type { KnownText } from "../known-text.js";
import { type Activity, type Snapshot, StepWatcher } from "../snapshot.js";
import type { State } from "../state.js";
import { oracleTruth, type ShownTruth } from "../truth.js";
import type { ReferenceAnswer, Timeline } from "./timeline.js";

/** The algorithm that is being run, and how far it has come. */
export interface PendingWork {
  readonly algorithm: "optimized" | "printed" | "reference";
  readonly step: number;
}

/** The printed algorithm knows only even palindromes, and only some guarantees. */
function startPrinted(symbols: Symbols, { mode, guarantee }: Problem): Iterator<number> | undefined {
  try {
    return mode === "even" ? printedSteps(symbols, guarantee) : undefined;
  } catch (error) {
    if (error instanceof OptionError) return undefined;
    throw error;
  }
}

export class Recording implements Timeline {
  readonly text: KnownText;
  readonly firstStep = 0;
  readonly lastStep: number;
  readonly reference: ReferenceAnswer[] = [{ suffix: span(0, 0), longest: span(0, 0) }];
  readonly printed: number[] | undefined;
  private readonly optimized: Snapshot[] = [];
  private readonly truth: ShownTruth;
  private readonly watcher: StepWatcher;
  private readonly printedAlgorithm: Iterator<number> | undefined;
  private readonly referenceEngine: ReferenceEngine;

  constructor(
    private readonly symbols: Symbols,
    readonly problem: Problem,
  ) {
    this.text = { start: 0, symbols };
    this.lastStep = symbols.length;
    this.truth = oracleTruth(symbols, problem.mode);
    this.printedAlgorithm = startPrinted(symbols, problem);
    this.printed = this.printedAlgorithm && [0];
    this.watcher = new StepWatcher(problem);
    this.referenceEngine = new ReferenceEngine({ ...problem, scheme: this.watcher.engine.scheme });
    this.optimized.push(this.watcher.snapshot());
  }

  /** The optimized engine goes first, because the other two can take quadratic time. */
  pending(): PendingWork | undefined {
    for (const algorithm of ["optimized", "printed", "reference"] as const) {
      const steps = this[algorithm];
      if (steps && steps.length <= this.lastStep) return { algorithm, step: steps.length - 1 };
    }
    return undefined;
  }

  /** Runs one more step of one algorithm, or returns false if all are done. */
  advance(): boolean {
    const work = this.pending();
    if (work === undefined) return false;
    const symbol = this.symbols[work.step];
    if (work.algorithm === "optimized") this.optimized.push(this.watcher.step(symbol));
    else if (work.algorithm === "printed") this.printed?.push(this.printedAlgorithm?.next().value);
    else {
      this.referenceEngine.push(symbol);
      this.reference.push({ suffix: this.referenceEngine.suffix(), longest: this.referenceEngine.longest() });
    }
    return true;
  }

  activityAt(step: number): Activity | undefined {
    return this.optimized[step];
  }

  stateAt(step: number): State {
    return stateOf(this.optimized[step], this.truth, this.problem);
  }

  exactAt(step: number): Span {
    return this.truth.longestAt(step);
  }
}
