// This file builds an optimized engine that stands far into a text, in milliseconds at any position, from a state that
// is worked out in closed form. Fingerprints and answers are those of really feeding it. So are the segments if the
// text so far has no palindrome. Otherwise they are a valid description that may differ: it lists no dead centre, and
// buffers other successes. The sum behind `failureBound` leaves the skipped text out.

import type { EngineSettings } from "../../../../core/engine.js";
import type { OptimizedEngine } from "../../../../optimized/engine.js";
import { PREFIX_WORDS } from "../../../../optimized/fingerprints.js";
import type { Probe } from "../../../../optimized/probe.js";
import { levelContents, newestPositions, writePrefixes } from "../../../../optimized/state/prefixes.js";
import { addSegment, optimizedFromState } from "../../../../optimized/state/state.js";
import type { OptimizedState, StoredPrefixes, StoredSegment } from "../../../../optimized/state/value.js";
import type { FoldedText } from "../../../cases/far/folded-text.js";
import { palindromesOf } from "../../../cases/far/palindromes.js";
import { birthOf, type Extent, partitionAt } from "../../invariants/extents.js";
import { FIVE, isLandmarkOrGhost, witnessedPeriod } from "../../invariants/paper.js";
import { longestAt } from "../answers.js";
import { FarTruth } from "../truth.js";

export interface JumpRange {
  /** The engine stands after this many symbols. */
  readonly from: number;
  /** It may be fed until here. A large scheme has millions of ghosts, so each is supplied only when it is first read. */
  readonly to?: number;
}

export interface JumpWatcher extends Partial<Probe> {
  /** Is called in place of `addSegment`. */
  plant?(engine: OptimizedEngine, segment: StoredSegment): void;
  /** Is called around the work of supplying a fingerprint, which is not the engine's. */
  aside?(supply: () => void): void;
}

/** A dense segment comes without levels, so that the engine itself searches for the ends of its runs. */
function describe(extent: Extent, truth: FarTruth, now: number): StoredSegment {
  const atBirth = truth.liveCentres(extent, birthOf(extent));
  if (atBirth.length < FIVE) return { kind: "sparse", ...extent, centres: truth.liveCentres(extent, now) };
  const period = witnessedPeriod(atBirth);
  const anchor = extent.start + ((atBirth[0] - extent.start) % (period / 2));
  const centres = atBirth.toSpliced(1, atBirth.length - FIVE);
  return { kind: "dense", ...extent, centres, anchor, period, levels: [] };
}

function truePrefixes(truth: FarTruth, positions: readonly number[]): StoredPrefixes {
  return { positions: Float64Array.from(positions), residues: truth.residues(positions) };
}

/** Zeros for each level's newest fingerprint, and for those that the next `steps` steps will replace. */
function placeholders({ scheme }: FarTruth, now: number, steps: number): StoredPrefixes {
  const positions = levelContents(scheme, now).flatMap(({ newest, spacing, held }, level) => {
    const length = level === scheme.top ? 0 : Math.min(held, Math.floor(steps / spacing) + 1);
    return [newest, ...Array.from({ length }, (_, index) => newest - (held - 1 - index) * spacing)];
  });
  return {
    positions: Float64Array.from(positions),
    residues: new Float64Array(PREFIX_WORDS * positions.length),
  };
}

/** Without `to`, the engine gets every ghost at once. It can then be saved, and fed for ever. */
export function jumpOptimized(
  settings: EngineSettings,
  folded: FoldedText,
  { from, to }: JumpRange,
  watcher: JumpWatcher = {},
): OptimizedEngine {
  const truth = new FarTruth(settings, folded);
  const now = truth.copies * from;
  const supplied = new Set([0]);
  const supply = (position: number): void => {
    if (to === undefined || position > now || supplied.has(position)) return;
    supplied.add(position);
    // A faulty engine may read anywhere, and must then find what it would after really being fed.
    if (!isLandmarkOrGhost(truth.scheme, position, truth.copies * engine.symbols)) return;
    writePrefixes(engine, truePrefixes(truth, [position]));
  };
  const probe: Probe = {
    read(position) {
      watcher.read?.(position);
      if (watcher.aside) watcher.aside(() => supply(position));
      else supply(position);
    },
    ran: (centre, succeeded) => watcher.ran?.(centre, succeeded),
    testedPeriod: (start, end, period, holds) => watcher.testedPeriod?.(start, end, period, holds),
    merged: (halves, result) => watcher.merged?.(halves, result),
    entered: (segment) => watcher.entered?.(segment),
    stepped: () => watcher.stepped?.(),
  };
  const state: OptimizedState = {
    engine: "optimized",
    symbols: from,
    longest: longestAt(palindromesOf(folded), settings.scheme, from),
    suffixStart: truth.suffixStart(now),
    risk: 0,
    segments: [],
    prefixes:
      to === undefined
        ? truePrefixes(truth, [...newestPositions(truth.scheme, now)])
        : placeholders(truth, now, truth.copies * (to - from)),
  };
  const engine = optimizedFromState(settings, state, probe);
  supply(now);
  for (const extent of partitionAt(now)) {
    const segment = describe(extent, truth, now);
    if (segment.centres.length === 0) continue;
    if (watcher.plant) watcher.plant(engine, segment);
    else addSegment(engine, segment);
  }
  return engine;
}
