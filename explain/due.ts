// This file works out which of a dense segment's centres are due at a step, and which of those were not tested.
// A segment at a far position can have billions of centres, so it never lists them.

import { between, lastOf, type Progression } from "./progression.js";
import type { LevelState, Process, SegmentState, State } from "./state.js";

export interface DueOnLevel {
  readonly level: number;
  readonly due: Progression;
  readonly tested: readonly Process[];
  /** Those left of the tested ones, or all if none was tested. They should be dead (Lemmas 5.5 and 5.6). */
  readonly ruledOut: Progression | null;
  /** Those right of the tested ones. They should not be among the five leftmost successes (Theorem 5.7). */
  readonly needless: Progression | null;
}

/** The lowest level on which `position` is a landmark, if it is one. */
export function levelHolding({ levels }: State, position: number): number | undefined {
  return levels.find(({ gap, landmarks }) => position >= landmarks.first && position % gap === 0)?.level;
}

/** The centres that the segment's description leaves open. A faulty engine's period may describe none. */
export function describedCentres(segment: SegmentState): Progression[] {
  if (segment.kind === "sparse") return segment.centres.map((first) => ({ first, gap: 0, count: 1 }));
  if (segment.kind === "empty") return [];
  const gap = segment.period / 2;
  const count = Math.ceil((segment.end - segment.anchor) / gap);
  return gap > 0 && Number.isSafeInteger(count) && count > 0 ? [{ first: segment.anchor, gap, count }] : [];
}

/** Keeps the centres whose mirrors are multiples of the level's gap. That is a power of two, so it goes bit by bit. */
function onGrid(centres: Progression, step: number, { gap }: LevelState): Progression | null {
  const last = lastOf(centres);
  let { first, gap: stride } = centres;
  for (let power = 0.5; power <= gap; power *= 2) {
    if ((2 * first - step) % power !== 0) first += stride;
    if ((2 * first - step) % power !== 0 || first > last) return null;
    if ((2 * stride) % power !== 0) stride *= 2;
  }
  return { first, gap: stride, count: Math.floor((last - first) / stride) + 1 };
}

/** Each level that is the lowest to hold some of the segment's mirrors, from the highest down. */
export function dueByLevel(state: State, segment: SegmentState): DueOnLevel[] {
  const { step, levels } = state;
  const [described] = segment.kind === "dense" ? describedCentres(segment) : [];
  if (described === undefined) return [];
  return levels.toReversed().flatMap((held) => {
    const { level, landmarks } = held;
    // Further right, the level below holds the same positions. No two centres are closer than a half.
    const end = level === 0 ? step : levels[level - 1].landmarks.first;
    const aligned = onGrid(described, step, held);
    const due = aligned && between(aligned, (landmarks.first + step) / 2, (end + step) / 2 - 0.25);
    if (!due) return [];
    const tested = segment.ran.filter((process) => process.level === level);
    const ruledOut = between(due, 0, (tested[0]?.centre ?? Infinity) - 0.25);
    const needless = between(due, (tested.at(-1)?.centre ?? Infinity) + 0.25, step);
    return [{ level, due, tested, ruledOut, needless }];
  });
}

/** The centres that are due and were not tested. */
export function skippedCentres(state: State, segment: SegmentState): Progression[] {
  return dueByLevel(state, segment)
    .flatMap(({ ruledOut, needless }) => [ruledOut, needless])
    .filter((centres) => centres !== null);
}
