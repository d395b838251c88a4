// This file states what must hold of the row of segments as a whole.

import { birthOf, type Extent, extentAt, extentOfSize, isSameExtent, partitionAt } from "../extents.js";
import { areEqual, type Flaw, type Invariant, say } from "../invariant.js";
import type { EndMoment, StepMoment } from "../moments.js";
import { describeSegment, lostCentre } from "./merges.js";

const STEP = "optimized/partition.ts Partition.step";
const RUN_ALL = "optimized/partition.ts Partition.runAll";

function firstDifference(expected: readonly Extent[], found: readonly Extent[]): Flaw | undefined {
  for (let index = 0; index < Math.max(expected.length, found.length); index++) {
    const [one, other] = [expected[index], found[index]];
    if (one && isSameExtent(one, other)) continue;
    return {
      expected: say`${one ?? "no further segment"}`,
      found: say`${other ?? "none"}`,
      segment: one ?? other,
    };
  }
  return undefined;
}

export const addsTheNewestCentre: Invariant<StepMoment> = {
  rule: "partition",
  meaning: "Each step adds the smallest possible segment, which lists the newest centre.",
  statement: "Lemma 4.1",
  keptBy: [STEP, "optimized/partition.ts Partition.add", RUN_ALL],
  check({ newest, now }) {
    const segment = { start: now - 1, size: 1 };
    if (newest && isSameExtent(segment, newest) && areEqual(newest.centres, [now - 1])) return undefined;
    const found = newest ? say`${newest} with ${describeSegment(newest)}` : say`none`;
    return { expected: say`${segment} with the list ${[now - 1]}`, found, segment, centre: now - 1 };
  },
};

export const runsEverySegment: Invariant<StepMoment> = {
  rule: "partition",
  meaning: "In each step every stored segment has one turn, and a merged one takes the place of its halves.",
  statement: "Theorem 4.6",
  keptBy: [
    RUN_ALL,
    STEP,
    "optimized/partition.ts Partition.mergePair",
    "optimized/partition.ts Partition.add",
  ],
  check: ({ due, visited }) => firstDifference(due, visited),
};

export const keepsWhatIsNotEmpty: Invariant<StepMoment> = {
  rule: "partition",
  meaning: "A segment stays stored, in its order, unless it is a list that has become empty.",
  statement: "Theorem 4.6",
  keptBy: [
    RUN_ALL,
    "optimized/short-list.ts removeAt",
    "optimized/sparse.ts SparseSegment.isEmpty",
    "optimized/dense.ts DenseSegment.isEmpty",
    "optimized/partition.ts Partition.segments",
  ],
  check: ({ visited, stored }) =>
    firstDifference(
      visited.filter(({ kind, centres }) => kind === "dense" || centres.length > 0),
      stored,
    ),
};

export const hasItsShape: Invariant<StepMoment> = {
  rule: "partition",
  meaning: "No merge is missed, so that there are never more than 5 segments of one size.",
  statement: "Lemma 4.1",
  keptBy: [
    "optimized/partition.ts Partition.mergePair",
    "optimized/schedule.ts mergingRank",
    "optimized/schedule.ts mergingStart",
    "optimized/partition.ts startsBefore",
    "optimized/arithmetic.ts trailingZeros",
    STEP,
  ],
  check({ visited, now }) {
    const segment = visited.find(({ start, size }) => birthOf(extentOfSize(start, 2 * size)) <= now);
    return segment && { expected: say`${extentAt(segment.start, now)}`, found: say`${segment}`, segment };
  },
};

export const coversLiveCentres: Invariant<EndMoment> = {
  rule: "live centre",
  meaning: "Every centre whose palindrome reaches the end of the text is covered by a stored segment.",
  statement: "Theorem 4.6",
  keptBy: ["optimized/merge.ts merge", "optimized/sparse.ts SparseSegment.run"],
  check(end) {
    const stored = new Map(end.stored.map((segment) => [segment.start, segment]));
    return partitionAt(end.now)
      .map((extent) => lostCentre(extent, stored.get(extent.start), end))
      .find(Boolean);
  },
};
