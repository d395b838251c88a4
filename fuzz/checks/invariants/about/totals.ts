// This file states what must hold of the results that a step gathers from all its segments.

import { landmarkBound } from "../../../../core/scheme.js";
import type { StoredSegment } from "../../../../optimized/state/value.js";
import { type Flaw, type Invariant, say } from "../invariant.js";
import type { EndMoment, StepMoment } from "../moments.js";
import { FIVE, MODULUS, POINTS } from "../paper.js";
import { describeSegment } from "./merges.js";

/** Sums that are taken in another order differ by rounding. */
const ROUNDING = 1e-12;
const WORDS_PER_PREFIX = 3 * POINTS;

function suffixFlaw(expected: number, found: number): Flaw | undefined {
  if (expected === found) return undefined;
  return {
    expected: say`a palindrome from ${expected}`,
    found: say`one from ${found}`,
    landmark: expected,
    expectedAt: [expected],
    foundAt: [found],
  };
}

export const suffixIsLeftmost: Invariant<StepMoment> = {
  rule: "suffix",
  meaning: "A step's result is the longest of the palindromes that its tests found.",
  statement: "Section 3",
  keptBy: ["optimized/sketch.ts Sketch.runProcess", "optimized/sketch.ts Sketch.append"],
  check({ made, suffixStart, now }) {
    let start = now;
    for (const { succeeded } of made)
      for (const centre of succeeded) start = Math.min(start, 2 * centre - now);
    return suffixFlaw(start, suffixStart);
  },
};

function falseMatchChance(length: number): number {
  const atOnePoint = length / (MODULUS - 1);
  return atOnePoint * atOnePoint * atOnePoint;
}

export const riskAddsUp: Invariant<StepMoment> = {
  rule: "failure bound",
  meaning: "Each comparison adds its chance of a false match to the failure bound.",
  statement: "Section 2",
  keptBy: [
    "optimized/sketch.ts Sketch.countComparison",
    "optimized/fingerprints.ts Fingerprints.falseMatchChance",
    "optimized/sketch.ts Sketch.runProcess",
    "optimized/sketch.ts Sketch.hasPeriod",
  ],
  check({ made, riskBefore, risk, now }) {
    let sum = riskBefore;
    for (const { tested, periodTests } of made) {
      for (const centre of tested) sum += falseMatchChance(2 * (now - centre));
      for (const { start, end, period } of periodTests) sum += falseMatchChance(end - start - period);
    }
    if (Math.abs(risk - sum) <= ROUNDING * sum) return undefined;
    const centres = made.flatMap(({ tested }) => tested);
    const stretches = made.flatMap(({ periodTests }) =>
      periodTests.map(({ start, end, period }) => end - start - period),
    );
    return {
      expected: say`${String(sum)}, after testing the centres ${centres}, and periods on stretches of lengths ${stretches}`,
      found: say`${String(risk)}`,
    };
  },
};

/** Full buffers may differ, since the slow version tests more centres. */
function isAlike(slow: StoredSegment, segment: StoredSegment | undefined): boolean {
  const centres = segment?.centres ?? [];
  if (centres.length !== slow.centres.length) return false;
  if (centres.length < FIVE && !centres.every((centre) => slow.centres.includes(centre))) return false;
  if (slow.kind === "sparse") return segment?.kind !== "dense";
  return segment?.kind === "dense" && segment.period === slow.period && segment.anchor === slow.anchor;
}

export const equalsTheSlowVersion: Invariant<StepMoment> = {
  // Programs may compare this name, so it stays as it was released.
  rule: "slow model",
  meaning:
    "Testing only a few centres of each dense segment leads to the same descriptions and results as testing all.",
  statement: "Theorem 5.7",
  keptBy: ["optimized/associated-level.ts AssociatedLevel.simulate", "optimized/merge.ts merge"],
  check({ truth: { slowVersion }, stored, suffixStart }) {
    if (!slowVersion) return undefined;
    let next = 0;
    for (const slow of slowVersion.descriptionsFrom(stored[0]?.start ?? Infinity)) {
      const segment = stored[next]?.start === slow.start ? stored[next++] : undefined;
      if (!isAlike(slow, segment)) {
        return { expected: describeSegment(slow), found: describeSegment(segment), segment: slow };
      }
    }
    return suffixFlaw(slowVersion.suffixStart, suffixStart);
  },
};

export const reportsItsRisk: Invariant<EndMoment> = {
  rule: "failure bound",
  meaning: "The failure bound that the engine reports is the sum of the chances of a false match.",
  statement: "Section 2",
  keptBy: ["optimized/engine.ts OptimizedEngine.failureBound"],
  check: ({ risk, failureBound }) =>
    failureBound === Math.min(1, risk)
      ? undefined
      : { expected: say`${String(risk)}`, found: say`${String(failureBound)}` },
};

export const countsItsLandmarks: Invariant<EndMoment> = {
  rule: "memory",
  meaning: "The memory that the engine reports includes that of its landmarks.",
  statement: "Theorem 5.7",
  keptBy: ["optimized/engine.ts OptimizedEngine.words", "optimized/landmarks.ts Landmarks.count"],
  check({ words, truth, now }) {
    // The bound counts a landmark on each level that has it, which is at most twice as many.
    const least = (WORDS_PER_PREFIX * landmarkBound(truth.scheme, now)) / 2;
    return words >= least
      ? undefined
      : { expected: say`at least ${String(least)} words`, found: say`${String(words)}` };
  },
};
