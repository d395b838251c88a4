// This file states what must hold of every comparison of fingerprints: it reads only what is kept, and it tells the
// truth.

import type { Span } from "../../../../core/span.js";
import { type Invariant, say } from "../invariant.js";
import type { Comparisons, PeriodTest, Truth, Work } from "../moments.js";
import { isLandmarkOrGhost } from "../paper.js";

const RUN_PROCESS = "optimized/sketch.ts Sketch.runProcess";
const HAS_PERIOD = "optimized/sketch.ts Sketch.hasPeriod";
const MUL_ADD = "optimized/arithmetic.ts mulAdd";

const NONE: readonly number[] = [];

/** The first centre whose test gave the wrong result. No centre was tested twice, so the successes come in order. */
function misjudgedCentre({ tested, succeeded }: Comparisons, truth: Truth, now: number): number | undefined {
  for (let index = 0, successes = 0; index < tested.length; index++) {
    const hasSucceeded = successes < succeeded.length && succeeded[successes] === tested[index];
    if (hasSucceeded !== truth.isAlive(tested[index], now)) return tested[index];
    if (hasSucceeded) successes++;
  }
  return undefined;
}

/** Each test covers one block that is known to lie in the run, so it holds just if all of it does. */
function wrongPeriodTest({ periodTests }: Comparisons, trueRun: Span | undefined): PeriodTest | undefined {
  if (!trueRun || periodTests.length === 0) return periodTests.at(0);
  return periodTests.find(
    ({ start, end, holds }) => holds !== (trueRun.start <= start && end <= trueRun.end),
  );
}

/** All that was read, if a comparison gave the wrong result. */
export function positionsInDoubt(
  made: Comparisons,
  truth: Truth,
  now: number,
  trueRun?: Span,
): readonly number[] {
  return (misjudgedCentre(made, truth, now) ?? wrongPeriodTest(made, trueRun)) === undefined
    ? NONE
    : made.reads;
}

function readsWhatIsKept(keptBy: readonly string[]): Invariant<Work> {
  return {
    rule: "read",
    meaning: "A fingerprint is read only where one is kept: at a landmark, or at an older ghost of one.",
    statement: "Section 2 and Lemma 5.2",
    keptBy,
    check({ made, truth, now }) {
      const index = made.reads.findIndex((position) => !isLandmarkOrGhost(truth.scheme, position, now));
      if (index < 0) return undefined;
      const landmark = made.reads[index];
      return {
        expected: say`a landmark or a ghost`,
        found: say`position ${landmark}`,
        landmark,
        foundAt: [landmark],
      };
    },
  };
}

export const searchReadsGhosts = readsWhatIsKept([
  "optimized/periodic-run.ts PeriodicRun.constructor",
  "optimized/periodic-run.ts largestCount",
  "optimized/landmarks.ts Landmarks.ghostHorizon",
  HAS_PERIOD,
  "optimized/associated-level.ts AssociatedLevel.constructor",
]);

export const sparseReadsLandmarks = readsWhatIsKept([RUN_PROCESS, "optimized/sparse.ts survives"]);

export const denseReadsLandmarks = readsWhatIsKept([
  "optimized/associated-level.ts AssociatedLevel.simulate",
  "optimized/periodic-run.ts PeriodicRun.follow",
  HAS_PERIOD,
  RUN_PROCESS,
]);

export const processIsRight: Invariant<Work> = {
  rule: "process",
  meaning:
    "The test of a centre succeeds exactly if the text around it, up to the newest symbol, is a palindrome.",
  statement: "Sections 2 and 3",
  keptBy: ["optimized/fingerprints.ts Fingerprints.isPalindrome", RUN_PROCESS, MUL_ADD],
  check({ made, truth, now }) {
    const centre = misjudgedCentre(made, truth, now);
    if (centre === undefined) return undefined;
    const expected = say`centre ${centre} to ${truth.isAlive(centre, now) ? "succeed" : "fail"}`;
    return { expected, found: say`the opposite`, centre, landmark: 2 * centre - now };
  },
};

export const periodTestIsRight: Invariant<Work> = {
  rule: "period test",
  meaning: "The test of a period succeeds exactly if that part of the text has the period.",
  statement: "Section 2 and Lemma 5.3",
  keptBy: ["optimized/fingerprints.ts Fingerprints.areEqual", HAS_PERIOD, MUL_ADD],
  check({ made, trueRun }) {
    const wrong = wrongPeriodTest(made, trueRun);
    if (!wrong) return undefined;
    const { start, end, period, holds } = wrong;
    const expected = say`the test of period ${period} on [${start}, ${end}) to ${holds ? "fail" : "succeed"}`;
    return { expected, found: say`the opposite`, foundAt: [start, end] };
  },
};

export const searchHasBlocks: Invariant<Work> = {
  rule: "period",
  meaning:
    "A dense segment has a period and blocks that are whole numbers above 0, so its search reads whole positions.",
  statement: "Lemma 4.4",
  keptBy: [
    "optimized/merge.ts merge",
    "optimized/associated-level.ts AssociatedLevel.constructor",
    "optimized/periodic-run.ts PeriodicRun.constructor",
    "optimized/periodic-run.ts largestCount",
  ],
  check({ made }) {
    const position = made.reads.find((each) => !Number.isInteger(each));
    return position === undefined ? undefined : { expected: say`a position`, found: say`${position}` };
  },
};
