// This file states what must hold when two neighbouring segments become one. The centres that the halves list or buffer
// are called the witnesses.

import type { StoredSegment } from "../../../../optimized/state/value.js";
import { birthOf, type Extent, extentAt, isSameExtent, isWithin } from "../extents.js";
import { areEqual, type Flaw, type Invariant, listFlaw, say, type Words } from "../invariant.js";
import type { MergeMoment, Moment } from "../moments.js";
import { FIVE, gcd, witnessedPeriod } from "../paper.js";

const MERGE = "optimized/merge.ts merge";
const GCD = "optimized/arithmetic.ts gcd";
const SCHEDULE = ["optimized/schedule.ts mergingStart", "optimized/schedule.ts mergingRank"];
const MERGE_PAIR = "optimized/partition.ts Partition.mergePair";

function witnessesOf(halves: readonly StoredSegment[]): number[] {
  return halves.length === 1 ? [...halves[0].centres] : [...halves[0].centres, ...halves[1].centres];
}

export function describeSegment(segment: StoredSegment | undefined): Words {
  if (segment?.kind !== "dense") return say`the list ${segment?.centres ?? []}`;
  return say`period ${segment.period}, anchor ${segment.anchor} and the buffer ${segment.centres}`;
}

/** A segment that is not stored counts as an empty list. */
export function lostCentre(
  extent: Extent,
  segment: StoredSegment | undefined,
  { truth, now }: Moment,
): Flaw | undefined {
  const isCovered = (centre: number): boolean | undefined =>
    segment?.kind === "dense"
      ? centre >= segment.anchor && Number.isInteger((2 * (centre - segment.anchor)) / segment.period)
      : segment?.centres.includes(centre);
  const centre = truth.liveCentres(extent, now).find((each) => !isCovered(each));
  if (centre === undefined) return undefined;
  const expected = say`a description that covers the live centre ${centre}`;
  return { expected, found: describeSegment(segment), segment: extent, centre, expectedAt: [centre] };
}

export const lifespan: Invariant<MergeMoment> = {
  rule: "lifespan",
  meaning: "A segment is made when the text to its right is between 3 and 4 times as long as the segment.",
  statement: "Observation 4.3",
  keptBy: [...SCHEDULE, MERGE_PAIR, MERGE],
  check({ segment: { start, size }, now }) {
    const [toTheRight, least, most] = [now - start - size, 3 * (size - 1), 4 * size - 5];
    if (least <= toTheRight && toTheRight <= most) return undefined;
    return { expected: say`${least} to ${most} symbols to its right`, found: say`${toTheRight}` };
  },
};

export const followsTheSchedule: Invariant<MergeMoment> = {
  rule: "partition",
  meaning: "A merge joins the two neighbours whose time has come, and takes in each of them that is stored.",
  statement: "Lemma 4.1",
  keptBy: [MERGE_PAIR, "optimized/partition.ts startsBefore", ...SCHEDULE],
  check({ segment, halves, previous, now }) {
    if (birthOf(segment) !== now || !isSameExtent(segment, extentAt(segment.start, now))) {
      return { expected: say`${extentAt(segment.start, now)}`, found: say`a merge into ${segment}` };
    }
    const expectedAt = previous.filter(({ start }) => isWithin(start, segment)).map(({ start }) => start);
    const foundAt = halves.map((half) => half?.start);
    if (areEqual(expectedAt, foundAt)) return undefined;
    return { expected: say`halves that start at ${expectedAt}`, found: say`${foundAt}`, expectedAt, foundAt };
  },
};

export const fewWitnessesAreListed: Invariant<MergeMoment> = {
  rule: "sparse list",
  meaning:
    "If two halves list or buffer at most 4 centres, the merged segment lists just those. Otherwise it is dense.",
  statement: "Theorem 4.6",
  keptBy: [MERGE, "optimized/constants.ts SPARSE_LIMIT"],
  check({ segment, halves }) {
    const witnesses = witnessesOf(halves);
    const isSparse = witnesses.length < FIVE;
    if (isSparse === (segment.kind === "sparse")) {
      return isSparse ? listFlaw("the list", witnesses, segment.centres) : undefined;
    }
    const expected = say`a ${isSparse ? "sparse" : "dense"} description of the centres ${witnesses}`;
    return { expected, found: describeSegment(segment), expectedAt: witnesses };
  },
};

export const periodIsTrue: Invariant<MergeMoment> = {
  rule: "period",
  meaning: "A dense segment repeats its period at least twice, and is symmetric around its anchor.",
  statement: "Lemmas 4.2 and 4.4",
  keptBy: [MERGE, GCD],
  check({ segment, trueRun }) {
    if (segment.kind === "sparse" || trueRun) return undefined;
    const expected = say`a period and an anchor that fit the text`;
    return { expected, found: describeSegment(segment), centre: segment.anchor, foundAt: [segment.anchor] };
  },
};

export const keepsLiveCentres: Invariant<MergeMoment> = {
  rule: "live centre",
  meaning:
    "A merge loses no live centre: each is listed, or lies a whole number of half periods right of the anchor.",
  statement: "Lemma 4.5 and Theorem 4.6",
  keptBy: [MERGE, GCD],
  check: (merge) => lostCentre(merge.segment, merge.segment, merge),
};

export const describesTheWitnesses: Invariant<MergeMoment> = {
  rule: "period",
  meaning:
    "A new dense segment's period is the gcd of twice the distances between the centres that its halves list or " +
    "buffer, and of the period of each half whose buffer is full. Its anchor is its first centre that lies a " +
    "whole number of half periods from those, and its buffer is empty.",
  statement: "Lemma 4.4 and Theorem 4.6",
  keptBy: [MERGE, "optimized/buffer.ts SuccessBuffer.isFull", GCD],
  check({ segment, halves }) {
    if (segment.kind === "sparse") return undefined;
    const witnesses = witnessesOf(halves);
    let period = witnessedPeriod(witnesses);
    for (const half of halves) {
      if (half.kind === "dense" && half.centres.length === FIVE) period = gcd(period, half.period);
    }
    const anchor = segment.start + ((witnesses[0] - segment.start) % (period / 2));
    if (segment.period === period && segment.anchor === anchor && segment.centres.length === 0)
      return undefined;
    return {
      expected: describeSegment({ ...segment, period, anchor, centres: [] }),
      found: describeSegment(segment),
      expectedAt: [anchor],
      foundAt: [segment.anchor],
    };
  },
};
