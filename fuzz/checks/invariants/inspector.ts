// This file watches an optimized engine through its probe, and shows each moment of a step to the invariants of
// index.ts. It stops the engine at the first that breaks, by throwing `Broken`.

import type { Span } from "../../../core/span.js";
import type { DenseSegment } from "../../../optimized/dense.js";
import type { OptimizedEngine } from "../../../optimized/engine.js";
import type { Segment } from "../../../optimized/merge.js";
import type { Probe } from "../../../optimized/probe.js";
import { levelFigures } from "../../../optimized/state/figures.js";
import { newestPositions, readPrefixes } from "../../../optimized/state/prefixes.js";
import { addSegment, outlineOf, replaceMeter, storedSegment } from "../../../optimized/state/state.js";
import type { StoredDense, StoredSegment } from "../../../optimized/state/value.js";
import { crashOf } from "../rules.js";
import { type Breach, Broken } from "../violation.js";
import { positionsInDoubt } from "./about/comparisons.js";
import { isWithin } from "./extents.js";
import * as invariants from "./index.js";
import { breachOf, type Invariant } from "./invariant.js";
import { LimitedMeter } from "./limited-meter.js";
import type {
  BirthMoment,
  MergeMoment,
  Moment,
  PeriodTest,
  Truth,
  Turn,
  WithFingerprints,
} from "./moments.js";

/** Is shown the moments that passed, to note which rare paths they took. */
export interface Onlooker {
  merged?(merge: MergeMoment): void;
  born?(birth: BirthMoment): void;
  turned?(turn: Turn): void;
}

/** The comparisons for one segment's turn, or, with no segment, those of a merge. */
class Log {
  readonly reads: number[] = [];
  readonly tested: number[] = [];
  readonly succeeded: number[] = [];
  readonly periodTests: PeriodTest[] = [];

  constructor(readonly segment?: StoredSegment) {}
}

function hold<Seen extends Moment>(list: readonly Invariant<Seen>[], seen: Seen): void {
  const breach = breachOf(list, seen);
  if (breach) throw new Broken(breach);
}

export class Inspector implements Probe {
  private engine!: OptimizedEngine;
  /** The step at which watching began, and the one that the engine is taking. */
  private start = 0;
  private now = 0;
  /** The segments that are to have a turn in this step, as they are before it, but for the newest. */
  private due: StoredSegment[] = [];
  private newest: StoredSegment | undefined;
  private risk = 0;
  private log = new Log();
  private logs = [this.log];
  /** By the start of each dense segment, how far its period truly extends. */
  private readonly trueRuns = new Map<number, Span>();

  constructor(
    private readonly truth: Truth,
    private readonly onlooker: Onlooker = {},
  ) {}

  /** Call it before the engine, which must have this as its probe, takes a symbol. */
  watch(engine: OptimizedEngine): void {
    const { segments, risk } = outlineOf(engine);
    this.attach(engine);
    this.beginStep(segments, risk);
  }

  /** Adds a segment to an engine that is jumping, and holds a dense one to what must be true of one just made. */
  plant(engine: OptimizedEngine, stored: StoredSegment): void {
    this.attach(engine);
    this.log = new Log();
    const segment = addSegment(engine, stored);
    if (segment.kind === "dense") this.inspectBirth(segment, this.measureRun(segment) as Span);
  }

  read(position: number): void {
    this.log.reads.push(position);
  }

  ran(centre: number, succeeded: boolean): void {
    this.log.tested.push(centre);
    if (succeeded) this.log.succeeded.push(centre);
  }

  testedPeriod(start: number, end: number, period: number, holds: boolean): void {
    this.log.periodTests.push({ start, end, period, holds });
  }

  merged(halves: readonly Segment[], result: Segment): void {
    const segment = storedSegment(result);
    const trueRun = segment.kind === "dense" ? this.measureRun(segment) : undefined;
    const { truth, now, due: previous } = this;
    const merge = { truth, now, copies: this.engine.copies, previous, halves, segment, trueRun };
    hold(invariants.ON_MERGE, merge);
    this.onlooker.merged?.(merge);
    if (trueRun) this.inspectBirth(result as DenseSegment, trueRun);
    const first = this.due.findIndex(({ start }) => isWithin(start, segment));
    this.due.splice(first, halves.length, segment);
  }

  entered(segment: Segment): void {
    if (segment.start >= this.now - 1) this.newest = storedSegment(segment);
    this.log = new Log(segment);
    this.logs.push(this.log);
  }

  stepped(): void {
    const { truth, now, due, newest, logs } = this;
    const { segments: stored, suffixStart, risk } = outlineOf(this.engine);
    const { copies } = this.engine;
    const turns = logs.slice(1) as Required<Log>[];
    // The engine goes from right to left. The order of the turns is its own choice, so it is not checked.
    turns.reverse().sort((one, other) => one.segment.start - other.segment.start);
    const visited = turns.map(({ segment }) => segment);
    if (newest) due.push(newest);
    const riskBefore = this.risk;
    const step = {
      truth,
      now,
      copies,
      due,
      newest,
      visited,
      stored,
      made: logs,
      suffixStart,
      riskBefore,
      risk,
    };
    hold(invariants.ON_PARTITION, step);
    for (let index = 0; index < turns.length; index++)
      this.inspectTurn(due[index], visited[index], turns[index]);
    truth.slowVersion?.step();
    hold(invariants.ON_STEP, step);
    this.beginStep(stored, risk);
  }

  /** Call it after the last symbol. */
  finish(): void {
    const { engine, truth } = this;
    const now = --this.now;
    const positions = newestPositions(truth.scheme, now, truth.checkedPerLevel);
    hold(invariants.ON_END, {
      // Before the start of a jump, the fingerprints are not of the engine's making.
      ...this.moment([0, ...positions.filter((position) => position > this.start)]),
      stored: this.due,
      risk: this.risk,
      failureBound: engine.failureBound(),
      words: engine.words(),
    });
  }

  /** What an error that came out of the watched engine, or out of `finish`, stands for. */
  breachBehind(error: unknown): Breach {
    return error instanceof Broken ? error.breach : ((this.engine && this.trouble()) ?? crashOf(error));
  }

  private trouble(): Breach | undefined {
    const { segment } = this.log;
    return breachOf(invariants.ON_TROUBLE[segment?.kind ?? "search"], {
      ...this.moment(),
      segment,
      made: this.log,
    });
  }

  private attach(engine: OptimizedEngine): void {
    this.engine = engine;
    replaceMeter(engine, new LimitedMeter());
    this.start = engine.copies * engine.symbols;
    this.now = this.start;
  }

  private beginStep(stored: readonly StoredSegment[], risk: number): void {
    this.now++;
    this.due = [...stored];
    this.newest = undefined;
    this.risk = risk;
    this.log = new Log();
    this.logs = [this.log];
  }

  private readonly storedResidues = (positions: readonly number[]): Float64Array =>
    readPrefixes(this.engine, Float64Array.from(positions)).residues;

  private moment(inDoubt: readonly number[] = []): WithFingerprints {
    return {
      truth: this.truth,
      now: this.now,
      copies: this.engine.copies,
      inDoubt,
      storedResidues: this.storedResidues,
    };
  }

  /** Nothing, unless the segment truly repeats its period twice and is symmetric around its anchor. */
  private measureRun(segment: StoredDense): Span | undefined {
    const { start, size, anchor, period } = segment;
    const half = period / 2;
    if (!(Number.isInteger(anchor) && Number.isInteger(half) && half >= 1 && 2 * period <= size))
      return undefined;
    return this.truth.periodicRun(segment, anchor - half * Math.floor((anchor - start) / half) + half);
  }

  private inspectBirth(live: DenseSegment, trueRun: Span): void {
    const segment = storedSegment(live) as StoredDense;
    const { truth, now, storedResidues, log: made } = this;
    const [inDoubt, figures] = [positionsInDoubt(made, truth, now, trueRun), levelFigures(live)];
    const birth = {
      truth,
      now,
      copies: this.engine.copies,
      inDoubt,
      storedResidues,
      segment,
      made,
      trueRun,
      figures,
    };
    hold(invariants.ON_BIRTH, birth);
    this.onlooker.born?.(birth);
    this.trueRuns.set(segment.start, trueRun);
  }

  private inspectTurn(before: StoredSegment, segment: StoredSegment, made: Log): void {
    const { truth, now, storedResidues } = this;
    const trueRun = before.kind === "dense" ? this.trueRuns.get(before.start) : undefined;
    const inDoubt = positionsInDoubt(made, truth, now, trueRun);
    const turn = {
      truth,
      now,
      copies: this.engine.copies,
      inDoubt,
      storedResidues,
      before,
      segment,
      made,
      trueRun,
    };
    hold((trueRun ? invariants.ON_DENSE_TURN : invariants.ON_SPARSE_TURN) as Invariant<typeof turn>[], turn);
    this.onlooker.turned?.(turn);
  }
}
