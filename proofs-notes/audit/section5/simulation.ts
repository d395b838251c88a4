// Checks Theorem 5.7 by running the whole algorithm, as printed and as repaired.

import type { Claim, Effort, SearchOutcome } from "../claim.js";
import { engineFault } from "../engine-fault.js";
import { ORDERS, type Variant } from "../printed/algorithm.js";
import { additiveLevels } from "../printed/landmarks.js";
import { DEFAULT_READING, READINGS, STRICT, variantOf } from "../printed/readings.js";
import { firstFailure, range, sized } from "../search.js";
import {
  type AuditTrial,
  guaranteeFault,
  SEEDED,
  seededTexts,
  seededTrials,
  suffixFault,
  wrappedRuns,
} from "../trials.js";
import { witnessCheck } from "../witness-check.js";
import { blockFault, searchChosen, searchLeftCount } from "./simulation-checks.js";
import { RUNS } from "./structure.js";

const oneLetter = (length: number, highest: number): AuditTrial[] =>
  [...range(0, highest)].map((top) => ({ text: "a".repeat(length), levels: additiveLevels(top) }));

const shortRun = (): Iterable<AuditTrial> => wrappedRuns(16, [46], additiveLevels(0));

function searchGuarantee(trials: Iterable<AuditTrial>, variant: Variant): SearchOutcome {
  return firstFailure(trials, (trial) => guaranteeFault(trial, variant));
}

function searchRepaired(trials: readonly AuditTrial[]): SearchOutcome {
  return firstFailure(trials, (trial) =>
    ORDERS.map((order) => suffixFault(trial, variantOf({ ...DEFAULT_READING, order }, []))).find(Boolean),
  );
}

function seededAdditive(effort: Effort): AuditTrial[] {
  return [...seededTexts(sized(effort, 1, 18))].map((text, index) => ({
    text,
    levels: additiveLevels(index % 4),
  }));
}

export const SIMULATION: Claim = {
  id: "5.7",
  title: "Theorem 5.7: O(log n) time a letter",
  statement:
    "A scheduling scheme with at least 12 landmarks a level can be simulated in O(log n) time a letter, " +
    "with O(log n) words besides the landmarks.",
  reading:
    "We run section 5 on additive schemes with b = 12 and L ≤ 3, where a dense segment has one level " +
    "and nothing depends on how Lemmas 5.1 and 5.2 are read. All five guesses at the numbers of copies " +
    `are tried. Sections 4 and 5 leave six points open, and their combinations are our ${READINGS.length} readings.`,
  verdict: "gap",
  finding: "It starts one process too far right, and answers go wrong",
  checks: [
    witnessCheck("missed-middle", {
      fault: "late start",
      asserts: "The algorithm of sections 4 and 5 keeps its guarantee.",
      says: "Start one process earlier, and run six: see the next check.",
    }),
    {
      target: "proof",
      asserts:
        "With ℓ copies of w to the left and r to the right, the five processes from t = ⌈(ℓ + r)/2⌉ − ℓ " +
        "+ 1 on include the five leftmost that succeed.",
      evidence: "enumerated",
      over: `u·w^k and a short ending, for even |w|: ${RUNS}, then every place of c′₀`,
      search: () => searchChosen("printed"),
      repair: {
        says:
          "Start one earlier, because the α of Lemmas 5.5 and 5.6 counts u as well. Run six, because " +
          "the middle centre may fail where the next five succeed.",
        search: () => searchChosen("repaired"),
      },
    },
    {
      target: "proof",
      asserts:
        "The number of copies to the left does not depend on h, so it can be stored. But c′₀ moves with " +
        "h, and w with it.",
      evidence: "enumerated",
      over: "every dense segment of b^j a^(200−j), for j up to 7 and L = 2",
      search: () => searchLeftCount(0),
      repair: {
        says: "Count from the segment's first position, which does not move, and allow for one copy more.",
        search: () => searchLeftCount(1),
      },
    },
    {
      target: "proof",
      asserts: "w is a palindrome. Lemmas 5.5 and 5.6 need this, and the paper does not show it.",
      evidence: "fuzzed",
      over: SEEDED,
      search: (effort) => firstFailure(seededTrials(sized(effort, 8, 100)), (trial) => blockFault(trial)),
    },
    {
      target: "statement",
      asserts: "The repaired algorithm finds what the basic algorithm finds at every step, in both orders.",
      evidence: "fuzzed",
      over: "a^250 and 18 seeded texts, with L from 0 to 3",
      search: (effort) => searchRepaired([...oneLetter(250, sized(effort, 0, 3)), ...seededAdditive(effort)]),
    },
    {
      target: "statement",
      asserts:
        "The `optimized` engine, which has all the repairs, finds what the basic algorithm finds at " +
        "every step, within its budgets of a·log(h + 1) + c operations and O(log h) further words.",
      evidence: "fuzzed",
      over: SEEDED,
      search: (effort) => firstFailure(seededTrials(sized(effort, 8, 150)), (trial) => engineFault(trial)),
    },
    {
      target: "notation",
      asserts: "The guarantee holds on one repeated letter, with α ≥ 0 and the lucky case of Lemma 5.3.",
      evidence: "enumerated",
      over: "L from 0 to 3, each on every prefix of a^250",
      search: () => searchGuarantee(oneLetter(250, 3), STRICT),
      repair: {
        says: "Take the default reading, which keeps the guarantee on every prefix of a^1300, for each L.",
        search: (effort) =>
          searchGuarantee(
            oneLetter(sized(effort, 250, 1300), sized(effort, 0, 3)),
            variantOf(DEFAULT_READING),
          ),
      },
    },
    {
      target: "notation",
      asserts: "The guarantee holds on b^16 a^92 b^16, if α may be negative.",
      evidence: "enumerated",
      over: "that text, with L = 0",
      search: () => searchGuarantee(shortRun(), variantOf(DEFAULT_READING)),
      repair: {
        says: "Keep α ≥ 0, as section 4 prints it. That gets this text right, so it is no witness.",
        search: () => searchGuarantee(shortRun(), variantOf({ ...DEFAULT_READING, anchor: "printed" })),
      },
    },
  ],
  survives:
    "The theorem stands: the repaired simulation still runs a constant number of processes on each " +
    "dense segment.",
  remarks: [
    "Lemmas 5.5 and 5.6 need a whole word u before the run, and a run may start the text. We " +
      "treat the start as a mismatch.",
    "On a level that does not keep everything, the processes that are run must also not start before " +
      "the first whose 2c − h − 2 is still a landmark. The paper notes this, and its last formula leaves " +
      "it out.",
  ],
  theorems: {
    theorem_5_7: [
      "that the repaired algorithm answers rightly",
      "the repaired algorithm, in the engine's form, finds what the basic one finds",
    ],
    optimized_time: [
      "its time",
      "a symbol costs at most 273·log₂ h + 318 operations, or about twice that with odd lengths, even if fingerprints collide",
    ],
    optimized_space: ["its space", "196·log₂ h + 249 words, and 9 for each landmark or ghost"],
    machine_has_basic_answers:
      "the machine that those bounds are about has the basic algorithm's answers unless a test collides",
    five_leftmost_successes_run: "it runs the five leftmost that succeed",
    few_centres_run: "and at most 21 on a dense segment",
  },
  code: [
    "proofs-notes/audit/section5/simulation.ts",
    "proofs-notes/audit/printed/simulation.ts",
    "optimized/associated-level.ts",
    "optimized/budget.ts",
  ],
};
