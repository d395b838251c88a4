// This file states what must hold of a dense segment that has just been made: its levels, and the ends of its periodic
// runs.

import type { Scheme } from "../../../../core/scheme.js";
import type { Span } from "../../../../core/span.js";
import type { StoredDense, StoredLevel } from "../../../../optimized/state/value.js";
import { areEqual, type Flaw, type Invariant, say } from "../invariant.js";
import type { BirthMoment } from "../moments.js";
import { gapOf, gcd, levelFor, levelReach, oldestGhost } from "../paper.js";

const LEVEL = "optimized/associated-level.ts AssociatedLevel.constructor";
const REACH = "optimized/landmarks.ts Landmarks.reach";
const SEARCH = "optimized/periodic-run.ts PeriodicRun.constructor";

/** The first flaw that `check` finds on one of the segment's levels. */
export function onEachLevel(
  { levels }: StoredDense,
  check: (level: StoredLevel, index: number) => Flaw | undefined,
): Flaw | undefined {
  for (let index = 0; index < levels.length; index++) {
    const flaw = check(levels[index], index);
    if (flaw) return { ...flaw, level: levels[index].level };
  }
  return undefined;
}

/** The last end of a block, counted from the segment's start, that the true run has reached. */
export function rightEnd({ start }: StoredDense, block: number, trueRun: Span, now: number): number {
  return start + block * Math.floor((Math.min(trueRun.end, now) - start) / block);
}

export function runFlaw(
  left: number,
  right: number,
  found: NonNullable<StoredLevel["run"]>,
): Flaw | undefined {
  if (found.left === left && found.right === right) return undefined;
  return {
    expected: say`a run from ${left} to ${right}`,
    found: say`a run from ${found.left} to ${found.right}`,
    expectedAt: [left, right],
    foundAt: [found.left, found.right],
  };
}

/** The first centre that may lie on or right of the true middle of the run. */
export function firstHopeful({ left, right }: NonNullable<StoredLevel["run"]>, block: number): number {
  return (left + right - block) / 2 + 1;
}

/** The shortest and the longest palindrome that a segment's centres can have while it lives (Observation 4.3). */
export function lengthsInLife(size: number): number[] {
  return [7 * size - 6, 18 * size - 10];
}

export function expectedLevels(size: number, scheme: Scheme): number[] {
  const [lowest, highest] = lengthsInLife(size).map((length) => levelFor(scheme, length));
  return Array.from({ length: highest + 1 - lowest }, (_, index) => lowest + index);
}

export const hasItsLevels: Invariant<BirthMoment> = {
  rule: "levels",
  meaning:
    "A dense segment uses just the landmark levels that can be the lowest to hold the start of one of its palindromes.",
  statement: "Lemma 5.1",
  keptBy: ["optimized/associated-level.ts associatedLevels", "optimized/schedule.ts testedLengths", REACH],
  check({ segment: { size, levels }, truth }) {
    const expected = expectedLevels(size, truth.scheme);
    const found = levels.map(({ level }) => level);
    if (areEqual(expected, found)) return undefined;
    return { expected: say`the levels ${expected.join(", ")}`, found: say`${found.join(", ") || "none"}` };
  },
};

export const hasItsBlocks: Invariant<BirthMoment> = {
  rule: "levels",
  meaning:
    "On each level the block is the least common multiple of the period and the gap between landmarks. " +
    "The level follows a periodic run exactly if the block fits twice into the segment.",
  statement: "Section 5, equation (2)",
  keptBy: [LEVEL, "optimized/arithmetic.ts gcd"],
  check: ({ segment }) =>
    onEachLevel(segment, ({ level, block, run }) => {
      const multiple = segment.period * (gapOf(level) / gcd(segment.period, gapOf(level)));
      const needsRun = 2 * multiple <= segment.size;
      if (block === multiple && needsRun === (run !== undefined)) return undefined;
      return {
        expected: say`a block of ${multiple}, ${needsRun ? "with" : "without"} a run`,
        found: say`a block of ${block}, ${run ? "with" : "without"} a run`,
      };
    }),
};

export const servesItsLengths: Invariant<BirthMoment> = {
  rule: "levels",
  meaning: "Each level serves the palindromes whose starts it reaches and the level below does not.",
  statement: "Lemma 5.1",
  keptBy: [LEVEL, REACH],
  check: ({ segment, figures, truth: { scheme } }) =>
    onEachLevel(segment, ({ level }, index) => {
      const [least, limit] = [level === 0 ? 0 : levelReach(scheme, level - 1), levelReach(scheme, level)];
      const { shortest, reach } = figures[index];
      if (shortest === least && reach === limit) return undefined;
      return {
        expected: say`lengths from ${least} to below ${limit}`,
        found: say`lengths from ${shortest} to below ${reach}`,
      };
    }),
};

export const solvesItsCongruence: Invariant<BirthMoment> = {
  rule: "levels",
  meaning: "Each level knows the inverse of the period modulo its gap, after both are divided by their gcd.",
  statement: "Section 5, equation (1)",
  keptBy: ["optimized/arithmetic.ts inverseMod", LEVEL, "optimized/arithmetic.ts mod"],
  check: ({ segment, figures }) =>
    onEachLevel(segment, ({ level }, index) => {
      const shared = gcd(segment.period, gapOf(level));
      const [value, limit] = [segment.period / shared, gapOf(level) / shared];
      const { sharedFactor, modulus, inverse } = figures[index];
      const isInverse =
        Number.isInteger(inverse) && (BigInt(inverse) * BigInt(value) - 1n) % BigInt(limit) === 0n;
      if (sharedFactor === shared && modulus === limit && isInverse) return undefined;
      return {
        expected: say`the inverse of ${String(value)} modulo ${String(limit)}, with a gcd of ${shared}`,
        found: say`${String(inverse)} modulo ${String(modulus)}, with a gcd of ${sharedFactor}`,
      };
    }),
};

export const searchesOnTheGrid: Invariant<BirthMoment> = {
  rule: "run ends",
  meaning:
    "The search for a run's ends tests the segment's first block, extended by whole blocks to one side.",
  statement: "Lemmas 5.3 and 5.4",
  keptBy: [SEARCH, "optimized/periodic-run.ts largestCount", LEVEL],
  check({ segment, made }) {
    const stray = made.periodTests.find(({ start, end, period }) => {
      const [before, after] = [(segment.start - start) / period, (end - segment.start) / period - 1];
      const isOneSided = Math.min(before, after) === 0 && Number.isInteger(before + after);
      return !isOneSided || !segment.levels.some(({ block }) => block === period);
    });
    if (!stray) return undefined;
    return {
      expected: say`a test of whole blocks from ${segment.start}`,
      found: say`a test of period ${stray.period} on [${stray.start}, ${stray.end})`,
      foundAt: [stray.start, stray.end],
    };
  },
};

export const findsTheEnds: Invariant<BirthMoment> = {
  rule: "run ends",
  meaning:
    "A new run reaches as many whole blocks to each side as the period, the ghosts and the text so far allow.",
  statement: "Lemmas 5.3 and 5.4",
  keptBy: [SEARCH, "optimized/periodic-run.ts largestCount", "optimized/landmarks.ts Landmarks.ghostHorizon"],
  check: ({ segment, trueRun, truth, now }) =>
    onEachLevel(segment, ({ level, block, run }) => {
      const limit = Math.max(trueRun.start, oldestGhost(truth.scheme, level, now));
      const left = segment.start - block * Math.floor((segment.start - limit) / block);
      return run && runFlaw(left, rightEnd(segment, block, trueRun, now), run);
    }),
};

export const findsTheMiddle: Invariant<BirthMoment> = {
  rule: "run middle",
  meaning:
    "The first centre that may succeed is the first one after (left + right − block) / 2, where left and right " +
    "are the run's recorded ends. That is half a block before their middle.",
  statement: "Lemmas 5.5 and 5.6",
  keptBy: ["optimized/periodic-run.ts PeriodicRun.firstHopefulCentre"],
  check: ({ segment, figures }) =>
    onEachLevel(segment, ({ block, run }, index) => {
      if (!run) return undefined;
      const [centre, found = Number.NaN] = [firstHopeful(run, block), figures[index].firstHopefulCentre];
      if (found === centre) return undefined;
      const expected = say`centre ${centre}, for a run from ${run.left} to ${run.right} in blocks of ${block}`;
      return { expected, found: say`centre ${found}`, centre, expectedAt: [centre], foundAt: [found] };
    }),
};
