// The deep check on a walk. It takes its truth from the fans, so it costs the same at any position.
// Positions are those of the even stream.

import type { EngineSettings } from "../../../core/engine.js";
import { landmarkBound } from "../../../core/scheme.js";
import { drawPoints } from "../../../core/seed.js";
import { mod } from "../../../optimized/arithmetic.js";
import { BUFFER_SIZE, GHOST_FACTOR } from "../../../optimized/constants.js";
import type { DenseSegment } from "../../../optimized/dense.js";
import { OptimizedEngine } from "../../../optimized/engine.js";
import { PREFIX_WORDS, PRIME } from "../../../optimized/fingerprints.js";
import type { Segment } from "../../../optimized/merge.js";
import type { Probe } from "../../../optimized/probe.js";
import { type Fan, fansOf, isPalindrome, stretched } from "../../cases/far/fans.js";
import type { Walk } from "../../cases/far/walk.js";
import { describeSegment } from "../invariants/rules.js";
import type { Greatest } from "../large/marks.js";
import { broken } from "../large/progress.js";
import { firstStart, gapFor } from "./answers.js";
import { jumpSegments } from "./jump/optimized.js";
import { Past, pointsOf } from "./jump/past.js";
import { placeOf } from "./jump/places.js";
import { checkBirth, checkLiveCentres, checkRightEnds, type Moment } from "./segments.js";

/** Points with too few bits would give right answers, and a false `failureBound`. */
function checkPoints(engine: OptimizedEngine, settings: EngineSettings): void {
  const found = pointsOf(engine).map((point) => mod(point, PRIME));
  const expected = drawPoints(settings, BigInt(PRIME), found.length);
  if (String(found) !== String(expected))
    throw broken("failure bound", `the points ${expected}`, String(found));
}

export class WalkInspector implements Probe {
  readonly engine: OptimizedEngine;
  private readonly fans: Fan[];
  private readonly past: Past;
  /** The step that the engine is taking. */
  private now: number;
  private readonly ranNow = new Set<number>();
  /** For each dense segment seen, where its period truly ends. */
  private readonly runEnds = new Map<DenseSegment, number>();
  /** The sum behind `failureBound`, and the positions read for the comparison under way. */
  private risk = 0;
  private readonly reads: number[] = [];

  constructor(
    settings: EngineSettings,
    walk: Walk,
    { from, to }: { readonly from: number; readonly to: number },
    private readonly greatest: Greatest,
  ) {
    this.engine = new OptimizedEngine(settings, this);
    checkPoints(this.engine, settings);
    this.fans = stretched(fansOf(walk), this.engine.copies);
    this.now = this.engine.copies * from;
    this.past = new Past(this.engine, walk, from, to - from);
    jumpSegments(this.engine, walk, from);
    this.checkDenseSegments();
    this.now++;
  }

  read(position: number): void {
    const { engine, now } = this;
    const gap = gapFor(engine.evenScheme, (now - position) / GHOST_FACTOR);
    if (!(position >= 0 && position <= now && Number.isInteger(position / gap))) {
      throw broken("read", "a landmark or a ghost", `position ${position}`);
    }
    if (engine.ops() > engine.opsBudget())
      throw broken("operations", `at most ${engine.opsBudget()}`, "more");
    // A test of a period reads four positions, and compares what lies between the first two.
    if (this.reads.push(position) === 4) {
      const [start, end] = this.reads.splice(0);
      this.risk += ((end - start) / PRIME) ** 3;
    }
    this.past.restore(position);
  }

  ran(centre: number, succeeded: boolean): void {
    const { now, greatest } = this;
    const mirror = 2 * centre - now;
    const gap = gapFor(this.engine.evenScheme, now - mirror);
    if (!(mirror < now && Number.isInteger(centre) && mirror % gap === 0) || this.ranNow.has(centre)) {
      throw broken("process", "at most one run of a centre, when it is due", `a run of ${centre}`);
    }
    if (succeeded !== isPalindrome(this.fans, mirror, now)) {
      throw broken("process", `centre ${centre} to ${succeeded ? "fail" : "succeed"}`, "the opposite");
    }
    this.ranNow.add(centre);
    this.reads.length = 0;
    this.risk += ((now - mirror) / PRIME) ** 3;
    greatest.level = Math.max(greatest.level, Math.round(Math.log2(gap)));
  }

  merged(_halves: readonly Segment[], result: Segment): void {
    this.checkPlace(result);
    checkLiveCentres(result, result, this.moment());
  }

  stepped(): void {
    this.checkDenseSegments();
    this.checkLeftmostFive();
    this.ranNow.clear();
    this.now++;
  }

  /** Call it after the last symbol. What it checks is too slow for every step, and no step would mend it. */
  finish(): void {
    const { engine } = this;
    const now = --this.now;
    const stored = new Map(engine.segments().map((segment) => [segment.start, segment]));
    for (const segment of stored.values()) this.checkPlace(segment);
    for (let centre = 0; centre < now; ) {
      const place = placeOf(centre, now);
      checkLiveCentres(place, stored.get(centre), this.moment());
      centre += place.size;
    }
    if (!(Math.abs(engine.failureBound() - this.risk) <= this.risk / 1000)) {
      throw broken("failure bound", this.risk, engine.failureBound());
    }
    // The bound counts a landmark on each level that has it, which is at most twice as many.
    const leastWords = (PREFIX_WORDS * landmarkBound(engine.evenScheme, now)) / 2;
    if (!(engine.words() >= leastWords))
      throw broken("memory", `at least ${leastWords} counted`, engine.words());
  }

  private moment(): Moment {
    return { fans: this.fans, scheme: this.engine.evenScheme, now: this.now };
  }

  private checkPlace(segment: Segment): void {
    const place = placeOf(segment.start, this.now);
    if (place.start === segment.start && place.size === segment.size) return;
    throw broken("partition", describeSegment(place), describeSegment(segment));
  }

  private checkDenseSegments(): void {
    for (const segment of this.engine.segments()) {
      if (segment.kind === "sparse") continue;
      const end = this.runEnds.get(segment) ?? checkBirth(segment, this.moment(), this.greatest);
      this.runEnds.set(segment, end);
      checkRightEnds(segment, Math.min(end, this.now));
    }
  }

  private checkLeftmostFive(): void {
    const { fans, scheme, now } = this.moment();
    let [segmentEnd, count] = [0, 0];
    for (let mirror = firstStart(fans, scheme, now); mirror < now; ) {
      const centre = (mirror + now) / 2;
      if (centre >= segmentEnd) {
        const { start, size } = placeOf(centre, now);
        [segmentEnd, count] = [start + size, 0];
      }
      if (!this.ranNow.has(centre)) {
        throw broken(
          "leftmost five",
          "the 5 leftmost successes of each segment to be run",
          `no run of ${centre}`,
        );
      }
      mirror = firstStart(fans, scheme, now, ++count < BUFFER_SIZE ? mirror + 1 : 2 * segmentEnd - now);
    }
  }
}
