// This file states what a dense segment must do in its turn: follow its periodic runs, test a few centres, and buffer
// those that succeed. A centre is due when its palindrome would start at a landmark.

import type { StoredLevel } from "../../../../optimized/state/value.js";
import { isWithin } from "../extents.js";
import { areEqual, type Invariant, listFlaw, say } from "../invariant.js";
import type { DenseTurn } from "../moments.js";
import { gapOf, isLandmark, levelFor, levelReach, moveToFront, TESTS_PER_LEVEL } from "../paper.js";
import { firstHopeful, onEachLevel, rightEnd, runFlaw } from "./births.js";
import { describeSegment } from "./merges.js";

const SIMULATE = "optimized/associated-level.ts AssociatedLevel.simulate";
const FOLLOW = "optimized/periodic-run.ts PeriodicRun.follow";
const RUN = "optimized/dense.ts DenseSegment.run";
const LIMITS = ["optimized/constants.ts SLACK", "optimized/constants.ts BUFFER_SIZE"];

/** The centres that one level must test. Unlike the engine, it solves equation (1) bit by bit, with no inverse. */
function centresToTest({ segment, truth, now }: DenseTurn, { level, block, run }: StoredLevel): number[] {
  const shortest = level === 0 ? 0 : levelReach(truth.scheme, level - 1);
  const last = Math.min(segment.start + segment.size - 1, now - shortest / 2);
  let [first, stride] = [segment.anchor, segment.period / 2];
  for (let bit = 1; bit < gapOf(level) && first <= last; bit *= 2) {
    const strideFlipsBit = !Number.isInteger(stride / bit);
    if (!Number.isInteger((2 * first - now) / (2 * bit))) first += strideFlipsBit ? stride : Infinity;
    if (strideFlipsBit) stride *= 2;
  }
  if (first > last) return [];
  const longest = Math.min(now, levelReach(truth.scheme, level) - 1);
  const from = Math.max(first, now - longest / 2, run ? firstHopeful(run, block) : 0);
  const centres: number[] = [];
  let centre = first + Math.ceil((from - first) / stride) * stride;
  for (; centre <= last && centres.length < TESTS_PER_LEVEL; centre += stride) centres.push(centre);
  return centres;
}

export const runsOnlyWhatIsDue: Invariant<DenseTurn> = {
  rule: "process",
  meaning:
    "A dense segment tests only its own centres, once each, and only when their palindromes would start at a landmark.",
  statement: "Section 5, equations (1) and (2)",
  keptBy: [SIMULATE, RUN, "optimized/arithmetic.ts mod"],
  check(turn) {
    const { segment, truth, now } = turn;
    const centre = turn.made.tested.find(
      (each, index, all) =>
        !(
          Number.isInteger(each) &&
          isWithin(each, segment) &&
          isLandmark(truth.scheme, 2 * each - now, now)
        ) || all.indexOf(each) < index,
    );
    if (centre === undefined) return undefined;
    const found = say`a test of centre ${centre} from ${2 * centre - now}`;
    return { expected: say`no such test`, found, centre, landmark: 2 * centre - now, foundAt: [centre] };
  },
};

export const testsEachNewBlock: Invariant<DenseTurn> = {
  rule: "run ends",
  meaning:
    "When one more block has arrived after a run's right end, it is compared with the block before, and nothing else is.",
  statement: "Lemma 5.3 and Theorem 5.7",
  keptBy: [FOLLOW, SIMULATE, RUN],
  check({ before, made, now }) {
    const isComplete = ({ block, run }: StoredLevel): boolean =>
      run !== undefined && run.right + block === now;
    if (made.periodTests.length === 0 && !before.levels.some(isComplete)) return undefined;
    const complete = before.levels.filter(isComplete);
    const expectedAt = complete.flatMap(({ block }) => [now - 2 * block, now - block, now]);
    const foundAt = made.periodTests.flatMap(({ start, end, period }) => [start, start + period, end]);
    if (areEqual(expectedAt, foundAt)) return undefined;
    const describe = (edges: number[]) =>
      edges.length > 0 ? say`a comparison of the blocks with edges ${edges}` : say`no comparison of blocks`;
    return {
      expected: describe(expectedAt),
      found: describe(foundAt),
      level: complete[0]?.level,
      expectedAt,
      foundAt,
    };
  },
};

export const keepsItsDescription: Invariant<DenseTurn> = {
  rule: "period",
  meaning: "A dense segment's period, anchor and levels do not change while it lives.",
  statement: "Theorem 4.6",
  keptBy: [SIMULATE, RUN],
  check({ before, segment }) {
    const isSameLevel = ({ level, block, run }: StoredLevel, index: number): boolean => {
      const was = before.levels[index];
      return level === was.level && block === was.block && !run === !was.run;
    };
    const hasSameLevels = segment.levels.length === before.levels.length && segment.levels.every(isSameLevel);
    if (segment.period === before.period && segment.anchor === before.anchor && hasSameLevels)
      return undefined;
    const found = hasSameLevels ? describeSegment(segment) : say`other levels`;
    return { expected: say`${describeSegment(before)}, on the same levels`, found };
  },
};

export const followsItsRun: Invariant<DenseTurn> = {
  rule: "run ends",
  meaning:
    "A run's right end moves on by a block whenever the period has gone on for one, and its left end stays.",
  statement: "Lemma 5.3 and Theorem 5.7",
  keptBy: [FOLLOW],
  check: ({ before, segment, trueRun, now }) =>
    onEachLevel(segment, ({ block, run }, index) => {
      const was = before.levels[index].run;
      return run && was && runFlaw(was.left, rightEnd(segment, block, trueRun, now), run);
    }),
};

export const runsTheLeftmostFive: Invariant<DenseTurn> = {
  rule: "leftmost five",
  meaning:
    "Of a segment's centres whose palindromes start at a landmark and end here, the five leftmost are tested.",
  statement: "Lemmas 5.5 and 5.6, and Theorem 5.7",
  keptBy: [SIMULATE, RUN, ...LIMITS],
  check(turn) {
    const { segment, truth, now } = turn;
    const [expectedAt, foundAt] = [truth.firstSuccesses(segment, now), turn.made.tested];
    const centre = expectedAt.find((each) => !foundAt.includes(each));
    if (centre === undefined) return undefined;
    return {
      expected: say`tests of at least the centres ${expectedAt}`,
      found: say`${foundAt}`,
      centre,
      landmark: 2 * centre - now,
      level: levelFor(truth.scheme, 2 * (now - centre)),
      expectedAt,
      foundAt,
    };
  },
};

export const runsFewProcesses: Invariant<DenseTurn> = {
  rule: "few processes",
  meaning: "In one step a dense segment tests at most 7 centres on each of its levels.",
  statement: "Theorem 5.7",
  keptBy: [SIMULATE, ...LIMITS],
  check(turn) {
    const [most, count] = [TESTS_PER_LEVEL * turn.segment.levels.length, turn.made.tested.length];
    if (count <= most) return undefined;
    return {
      expected: say`at most ${String(most)} tests`,
      found: say`${String(count)}`,
      foundAt: turn.made.tested,
    };
  },
};

export const runsFromTheMiddle: Invariant<DenseTurn> = {
  rule: "tested centres",
  meaning:
    "From its lowest level up, a dense segment tests the first 7 centres whose palindromes would start at one of that level's " +
    "landmarks, from just left of its run's middle on.",
  statement: "Theorem 5.7",
  keptBy: [SIMULATE, RUN, ...LIMITS],
  check(turn) {
    const expected: number[] = [];
    for (const level of turn.segment.levels) expected.push(...centresToTest(turn, level));
    return listFlaw("tests of the centres", expected, turn.made.tested);
  },
};

export const buffersItsSuccesses: Invariant<DenseTurn> = {
  rule: "buffer",
  meaning: "A dense segment's buffer holds the five different centres that succeeded last, newest first.",
  statement: "Lemma 4.5",
  keptBy: ["optimized/buffer.ts SuccessBuffer.add", "optimized/buffer.ts SuccessBuffer.isFull", SIMULATE],
  check({ before, segment, made }) {
    const buffer = before.centres.slice();
    for (const centre of made.succeeded) moveToFront(buffer, centre);
    return listFlaw("the buffer", buffer, segment.centres);
  },
};
