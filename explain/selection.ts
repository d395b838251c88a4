// This file chooses which segments to show in full when there is no room for all of them.

import type { SegmentState, State } from "./state.js";

function isBusy({ ran, alive }: SegmentState): boolean {
  return ran.length > 0 || alive.length > 0;
}

/** An empty segment counts if it lost its last centre just now, or if it has wrongly lost a live one. */
export function isInUse(segment: SegmentState): boolean {
  return segment.kind !== "empty" || isBusy(segment);
}

/** Prefers the segment that gave the suffix. After that, busy ones come before idle, dense before sparse, and large before small. */
export function mostTelling({ segments, suffix }: State, count: number): SegmentState[] {
  const weight = (segment: SegmentState): number =>
    4 * Number(segment.ran.some(({ mirror }) => mirror === suffix.start)) +
    2 * Number(isBusy(segment)) +
    Number(segment.kind === "dense");
  return segments
    .filter(isInUse)
    .sort((a, b) => weight(b) - weight(a))
    .slice(0, count)
    .sort((a, b) => a.start - b.start);
}
