// Tests which of the paper's constants are needed, by lowering each one alone. The engines keep the paper's values.

import type { Claim, ClaimCheck, Effort, SearchOutcome, Threshold } from "../claim.js";
import { lowestLevel, PAPER_SIZE } from "../printed/landmarks.js";
import { DELAYS, firstSafeCentre, searchDelay, usedSchemes } from "../section3/delay.js";
import { LIVES, searchGhosts, searchLevelCount } from "../section5/levels.js";
import { CAMPAIGN, searchSurvival } from "./survival.js";

type Survival = (value: number, effort: Effort) => SearchOutcome;

const withSize: Survival = (size, effort) => searchSurvival(effort, {}, [size]);
const withGhosts: Survival = (ghostFactor, effort) => searchSurvival(effort, { ghostFactor });
const withBuffer: Survival = (bufferSize, effort) => searchSurvival(effort, { bufferSize });
const withLevels: Survival = (levelCount, effort) => searchSurvival(effort, { levelCount });

function isEnough(survival: Survival, value: number): ClaimCheck[] {
  const asserts =
    "With the paper's value, the repaired algorithm finds what the basic algorithm finds at every step.";
  return [
    {
      target: "statement",
      asserts,
      evidence: "fuzzed",
      over: CAMPAIGN,
      search: (effort) => survival(value, effort),
    },
  ];
}

function forAnswers(search: Survival, smallest: number): Threshold {
  return { subject: "The answers", smallest, evidence: "fuzzed", over: CAMPAIGN, search };
}

const CODE = [
  "proofs-notes/audit/constants/index.ts",
  "proofs-notes/audit/constants/simulation.ts",
  "optimized/constants.ts",
];

export const CONSTANT_CLAIMS: readonly Claim[] = [
  {
    id: "level-size",
    title: "Constant: b ≥ 12",
    statement: "Twelve landmarks a level are enough for sections 4 and 5.",
    verdict: "holds",
    finding: "Lemma 3.4 needs 12, but fuzzed answers stay right down to 6",
    checks: isEnough(withSize, PAPER_SIZE),
    thresholds: [
      forAnswers(withSize, 6),
      {
        subject: "Lemma 3.4, repaired",
        smallest: 12,
        evidence: "enumerated",
        over: DELAYS,
        search: (size) => searchDelay(usedSchemes(size), firstSafeCentre),
      },
    ],
    remarks: [
      "A centre only has to run once in each segment's life, which is longer than the window of Lemma 3.4.",
    ],
    theorems: {
      theorem_5_7: ["that 12 are enough", "12 are enough; that 6 are is only fuzzed"],
    },
    code: [...CODE.slice(0, 2), "core/scheme.ts"],
  },
  {
    id: "ghosts",
    title: "Constant: 4b ghosts",
    statement: "Keeping 4 times as many ghosts as landmarks is enough.",
    reading:
      "The value is the factor, so 1 means no ghosts beyond the landmarks. The simulation is the " +
      "engine's, which keeps the ends of a run on a fixed grid.",
    verdict: "holds",
    finding: "Lemma 5.2 needs 3b, but the answers stay right with no ghosts",
    checks: isEnough(withGhosts, 4),
    thresholds: [
      { ...forAnswers(withGhosts, 1), isFloor: true },
      {
        subject: "Lemma 5.2, repaired",
        smallest: 3,
        evidence: "enumerated",
        over: LIVES,
        search: (factor, effort) => searchGhosts(effort, factor, 0),
      },
    ],
    remarks: [
      "If a run goes on past a level's oldest landmark, then every mirror that the level holds lies " +
        "inside the run, so it does not matter where the run really starts.",
    ],
    theorems: {
      theorem_5_7: ["that no ghosts are needed", "the answers are right for every factor from 1"],
      only_held_positions_matter: "they depend on no position that is not held",
      held_means_landmark: "with factor 1, only the landmarks are held",
    },
    code: CODE,
  },
  {
    id: "buffer",
    title: "Constant: a buffer of 5",
    statement: "A buffer of the 5 most recent successes is enough.",
    reading:
      "Sparse lists keep their limit of 4. A full buffer makes the merged segment dense, however few it " +
      "holds.",
    verdict: "holds",
    finding: "Fuzzed answers stay right with a buffer of 2, but not of 1",
    checks: isEnough(withBuffer, 5),
    thresholds: [forAnswers(withBuffer, 2)],
    remarks: ["Two long palindromes carry their half's period over the whole merged segment. One does not."],
    theorems: {
      lemma_4_5: ["that 5 are enough", "5 are enough; that 2 are is only fuzzed"],
    },
    code: CODE,
  },
  {
    id: "levels",
    title: "Constant: 4 associated levels",
    statement: "It is enough to simulate a dense segment on 4 levels.",
    reading: "Levels are associated as in the repair of 5.1. With fewer, the lowest are kept.",
    verdict: "holds",
    finding: "Three levels are enough, and two are not",
    checks: isEnough(withLevels, 4),
    thresholds: [
      forAnswers(withLevels, 3),
      {
        subject: "Lemma 5.1, repaired",
        smallest: 3,
        evidence: "enumerated",
        over: LIVES,
        search: (most, effort) => searchLevelCount(effort, lowestLevel, most),
      },
    ],
    theorems: {
      lemma_5_1: ["that 3 are enough", "3 are enough"],
    },
    code: CODE,
  },
];
