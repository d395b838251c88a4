// This file defines what an invariant is shown at each moment of a step: the engine's state as values, what the engine
// did, and the truth about the text. Positions are those of the even stream.

import type { Scheme } from "../../../core/scheme.js";
import type { Span } from "../../../core/span.js";
import type { LevelFigures } from "../../../optimized/state/figures.js";
import type { StoredDense, StoredSegment } from "../../../optimized/state/value.js";
import type { Extent } from "./extents.js";
import type { SlowVersion } from "./slow-version.js";

/** What is true of the text. A short text has it from Manacher's algorithm, and a far position from closed forms. */
export interface Truth {
  /** The scheme of the even stream. */
  readonly scheme: Scheme;
  /** Whether the palindrome around `centre` reaches step `now`. */
  isAlive(centre: number, now: number): boolean;
  /** The live centres of a segment, in order. Of more than five it may give only some, if their distances keep their gcd. */
  liveCentres(extent: Extent, now: number): number[];
  /** The five leftmost centres of a segment that are both alive and due, or all of them if they are fewer. */
  firstSuccesses(extent: Extent, now: number): number[];
  /**
   * How far the period of a segment truly extends in the whole text. Nothing if the segment lacks that period, or is not
   * symmetric around `centre`, which has half a period of the segment on each side.
   */
  periodicRun(segment: StoredDense, centre: number): Span | undefined;
  /** The fingerprints of prefixes, as the engine's state has them. */
  residues(positions: readonly number[]): Float64Array;
  /** How many of each level's newest fingerprints are worth working out at the end. */
  readonly checkedPerLevel: number;
  /** It needs every step from the first, so a far position has none. */
  readonly slowVersion?: SlowVersion;
}

export interface Moment {
  readonly truth: Truth;
  /** The step that the engine is taking, and how many steps a symbol takes. */
  readonly now: number;
  readonly copies: number;
  readonly segment?: Extent;
}

/** One test of whether [start, end) has a period. */
export interface PeriodTest {
  readonly start: number;
  readonly end: number;
  readonly period: number;
  readonly holds: boolean;
}

/** The comparisons that the engine made for one segment, and the positions whose fingerprints it read for them. */
export interface Comparisons {
  readonly reads: readonly number[];
  /** The centres that it tested, in order, and those of them that succeeded. */
  readonly tested: readonly number[];
  readonly succeeded: readonly number[];
  readonly periodTests: readonly PeriodTest[];
}

export interface WithFingerprints extends Moment {
  /** The positions whose fingerprints are to be checked. Working out true ones takes time, so mostly there are none. */
  readonly inDoubt: readonly number[];
  /** The fingerprints that the engine holds for these positions. */
  storedResidues(positions: readonly number[]): Float64Array;
}

export interface Work extends WithFingerprints {
  readonly made: Comparisons;
  /** For a dense segment, how far its period truly extends. */
  readonly trueRun?: Span;
}

/** Two neighbours have become `segment`, which has not run yet. */
export interface MergeMoment extends Moment {
  /** The segments that were stored after the step before. */
  readonly previous: readonly StoredSegment[];
  readonly halves: readonly StoredSegment[];
  readonly segment: StoredSegment;
  readonly trueRun?: Span;
}

/** A dense segment has worked out its levels, and searched for the ends of its runs. */
export interface BirthMoment extends Work {
  readonly segment: StoredDense;
  readonly trueRun: Span;
  readonly figures: readonly LevelFigures[];
}

/** A segment has had its turn in a step. */
export interface Turn<Kind extends StoredSegment = StoredSegment> extends Work {
  readonly before: Kind;
  readonly segment: Kind;
}

export interface DenseTurn extends Turn<StoredDense> {
  readonly trueRun: Span;
}

/** A step is over. Each list of segments goes from left to right. */
export interface StepMoment extends Moment {
  /** The segments that should have had a turn, as they should have been before it. */
  readonly due: readonly StoredSegment[];
  /** The rightmost segment before its turn, and those that had a turn as they were after it. */
  readonly newest: StoredSegment | undefined;
  readonly visited: readonly StoredSegment[];
  readonly stored: readonly StoredSegment[];
  /** All comparisons of the step, in groups. */
  readonly made: readonly Comparisons[];
  readonly suffixStart: number;
  readonly riskBefore: number;
  readonly risk: number;
}

/** The last symbol has been read. This is the time for checks that are too slow for every step. */
export interface EndMoment extends WithFingerprints {
  readonly stored: readonly StoredSegment[];
  readonly risk: number;
  readonly failureBound: number;
  readonly words: number;
}
