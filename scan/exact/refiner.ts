// This file makes the answers of one input exact, record by record, with at most three further reads of the input in
// all.

import { type Answer, answerOf } from "../../core/engine.js";
import { PalstreamError } from "../../core/errors.js";
import { additive } from "../../core/guarantee.js";
import type { Problem } from "../../core/options.js";
import { Ring } from "../base/ring.js";
import { settingsFor } from "../engines.js";
import { type Again, type Bookmark, Rereader, type Rereading } from "../readers/again/rereader.js";
import { RealtimeEngine } from "../realtime/engine.js";
import { boundsOnCircle } from "./circle.js";
import { Judge } from "./judge.js";
import { MAX_STEP, POINTS, Powers } from "./prefix.js";
import { Search } from "./search.js";
import { type Bounds, firstToBeat } from "./twin.js";

/** Tests shrink these, so that short texts reach every path. */
export interface Sizes {
  /** The most symbols that are held: a power of two from 16 up. */
  readonly ring: number;
  /** How many are taken in at once: at most a quarter of that. */
  readonly intake: number;
  /** How many go into one sum of a fingerprint. */
  readonly step: number;
  /** The bits of the filter that count. */
  readonly filterMask: number;
}

export const REAL_SIZES: Sizes = { ring: 1 << 22, intake: 1 << 13, step: MAX_STEP, filterMask: -1 };

/** Empties a ring, and gives it the least power of two of slots that holds so many symbols. */
function restarted(ring: Ring<Uint32Array>, symbols: number): Ring<Uint32Array> {
  ring.restart(2 ** (32 - Math.clz32(symbols - 1)));
  ring.reserve();
  return ring;
}

export class Refiner {
  private readonly narrowing: Rereader;
  private readonly leading: Rereader;
  private readonly trailing: Rereader;
  /** Most inputs need none of these. */
  private engine: RealtimeEngine | undefined;
  private powers: Powers | undefined;
  private readonly large = new Ring(Uint32Array, 0);
  private readonly small = new Ring(Uint32Array, 0);

  /** `onAdvance` lets a test watch the search. */
  constructor(
    private readonly problem: Problem,
    { reopen, reopenQuietly }: Again,
    private readonly sizes: Sizes,
    private readonly onAdvance?: (search: Search, bounds: Bounds) => void,
  ) {
    this.narrowing = new Rereader(reopen);
    this.leading = new Rereader(reopen);
    this.trailing = new Rereader(reopenQuietly);
  }

  /** The longest palindrome of the record that ends at `place`, given its first answer. `circle` limits its length. */
  *refine(place: Bookmark, symbols: number, first: Answer, circle?: number): Rereading<Answer> {
    const { mode } = this.problem;
    const bounds = boundsOnCircle(first, circle, mode);
    const fits = this.roomFor(bounds.atMost - firstToBeat(mode, bounds)) <= this.sizes.ring;
    const narrowed = fits ? undefined : yield* this.narrow(place, symbols);
    const { longest } = yield* this.search(
      place,
      symbols,
      narrowed ? boundsOnCircle(narrowed, circle, mode) : bounds,
    );
    if (!longest) throw new PalstreamError("fingerprints collided; run again with no seed or token");
    const { start, end, length } = longest;
    // Until a test errs, the text alone decides which tests are made. So the passes' bounds add up, although
    // their points come from the same bits. The search makes at most two tests a symbol.
    const risk = first.failureBound + (narrowed?.failureBound ?? 0) + (2 * symbols * symbols) / POINTS;
    const { isFresh } = this.problem;
    const failureBound = isFresh ? Math.min(1, risk) : 1;
    return { start, end, length, atMost: length, failureBound, boundBasis: isFresh ? "random" : "fixed" };
  }

  async close(): Promise<void> {
    await Promise.all([this.narrowing, this.leading, this.trailing].map((read) => read.close()));
  }

  /** For a stretch of so many symbols, the one before it, and an intake. */
  private roomFor(symbols: number): number {
    return symbols + 1 + this.sizes.intake;
  }

  /** Brings the bounds close enough for the ring, by a pass with an additive error. */
  private *narrow(place: Bookmark, symbols: number): Rereading<Answer> {
    const guarantee = additive(this.sizes.ring / 2);
    this.engine ??= new RealtimeEngine(settingsFor("realtime", { ...this.problem, guarantee }));
    const { engine } = this;
    engine.reset();
    yield* this.narrowing.read(place, symbols, (part) => engine.pushAll(part));
    yield* this.narrowing.finish(place);
    return answerOf(engine, this.problem);
  }

  private *search(place: Bookmark, symbols: number, bounds: Bounds): Rereading<Search> {
    const { problem, sizes, leading, trailing } = this;
    this.powers ??= new Powers(problem, sizes.step);
    const { powers, large, small } = this;
    const lag = firstToBeat(problem.mode, bounds);
    // Where the window fits the ring, one read serves both its ends.
    const isWhole = this.roomFor(2 * bounds.atMost) <= sizes.ring;
    const behind = restarted(large, this.roomFor(isWhole ? 2 * bounds.atMost : bounds.atMost - lag));
    const ahead = isWhole ? behind : restarted(small, sizes.intake);
    const judge = new Judge(powers, behind, ahead, problem.mode === "dna");
    const search = new Search(problem.mode, bounds, behind, ahead, judge, sizes.filterMask);
    while (ahead.end < symbols) {
      yield* leading.read(place, Math.min(sizes.intake, symbols - ahead.end), (part) => ahead.add(part));
      if (!isWhole) yield* trailing.read(place, ahead.end - lag - behind.end, (part) => behind.add(part));
      search.advance();
      this.onAdvance?.(search, bounds);
    }
    yield* leading.finish(place);
    if (!isWhole) yield* trailing.finish(place);
    return search;
  }
}
