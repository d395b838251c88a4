// Checks Theorem 4.6 and the merges that prove it. Each fault is shown alone, with the others repaired.

import type { Claim, SearchOutcome } from "../claim.js";
import { REPAIRED, type Variant } from "../printed/algorithm.js";
import { descriptionFault } from "../printed/description.js";
import { additiveLevels } from "../printed/landmarks.js";
import { firstFailure, range, sized, subsets } from "../search.js";
import { freestText } from "../strings.js";
import {
  type AuditTrial,
  describeTrial,
  guaranteeFault,
  mergesOf,
  SEEDED,
  seededTrials,
  suffixFault,
} from "../trials.js";
import { witnessCheck } from "../witness-check.js";

export function mergeFault(trial: AuditTrial, variant: Variant): string | false {
  for (const { now, merged } of mergesOf(trial, variant)) {
    const fault = descriptionFault(trial.text, merged, now);
    if (fault) return `${describeTrial(trial, now)}: ${fault}`;
  }
  return false;
}

function searchOneLetter(variant: Variant): SearchOutcome {
  return firstFailure(range(0, 2), (top) =>
    guaranteeFault({ text: "a".repeat(400), levels: additiveLevels(top) }, variant),
  );
}

/** Centre 1 never runs, so four palindromic prefixes make five processes that never fail. */
function searchPrefixes(variant: Variant): SearchOutcome {
  return firstFailure(subsets([...range(2, 8)], 4), (centres) => {
    const text = freestText(2 * centres[3] - 2, centres, (centre) => centre - 1).padEnd(40, "z");
    return mergeFault({ text, levels: additiveLevels(0) }, variant);
  });
}

export const MERGING: Claim = {
  id: "4.6",
  title: "Theorem 4.6: maintaining the descriptions",
  statement:
    "With at least 12 landmarks a level, the descriptions of all segments can be kept in O(log n) " +
    "space, and in O(log n) time a letter besides that of running the relevant processes.",
  reading:
    "The schemes are those of Theorems 3.2 and 3.3: see 3.4. A dense segment's processes are all " +
    "those of the form c + α·p/2, and our readings differ on the sign of α and on the order " +
    "in which they run. The condition on p′ may be a misprint, but no " +
    "other passage gives the right one.",
  verdict: "gap",
  finding: "A merge skips a gcd that it needs, and answers go wrong",
  checks: [
    witnessCheck("skipped-gcd", {
      fault: "skipped gcd",
      asserts: "If a half's period p′ divides the new period p, then p can stay.",
      says:
        "The condition is backwards: p can stay if it divides p′. Take gcd(p, p′) for each half whose " +
        "buffer is full.",
    }),
    witnessCheck("skipped-gcd-shortest", {
      fault: "skipped gcd",
      asserts: "The same step, on the shortest witness that we found.",
      says: "The same repair.",
    }),
    {
      target: "notation",
      asserts:
        "After a merge with a full buffer, the centres c + α·p/2 with c = c₁ and α ≥ 0 include all live " +
        "ones. But live centres may lie left of all the buffered ones.",
      evidence: "enumerated",
      over: "L = 0, 1 and 2, each on every prefix of a^400, running from left to right",
      search: () => searchOneLetter({ ...REPAIRED, anchor: "printed" }),
      repair: {
        says:
          "Let α be negative, as section 5 does after equation (1). It is the same to move c back to the " +
          "segment's first centre of its class modulo p/2.",
        search: () => searchOneLetter(REPAIRED),
      },
    },
    {
      target: "notation",
      asserts:
        "Every process still listed at a merge has a radius of at least the merged length, so Lemma 4.4 " +
        "gives a valid description.",
      evidence: "enumerated",
      over: "texts with four palindromic prefixes centred in T[2..8], and no other equal letters",
      search: () => searchPrefixes({ ...REPAIRED, leftEnd: "printed" }),
      repair: {
        says:
          "Drop a process once 2c − h − 2 is negative: it is never run again, so it never fails. This " +
          "spoils only the first segment, whose centres are all dead by then, so no answer changes.",
        search: () => searchPrefixes(REPAIRED),
      },
    },
    {
      target: "statement",
      asserts:
        "With all three repairs, every merge gives a valid description, and every step finds what the " +
        "basic algorithm finds.",
      evidence: "fuzzed",
      over: SEEDED,
      search: (effort) =>
        firstFailure(
          seededTrials(sized(effort, 8, 150)),
          (trial) => mergeFault(trial, REPAIRED) || suffixFault(trial, REPAIRED),
        ),
    },
  ],
  survives: "The theorem stands: the repairs fit in the O(log n) time that a merge already takes.",
  theorems: {
    theorem_4_6: ["that the repaired descriptions are right", "with the repairs no live centre is lost"],
    optimized_time: [
      "the time of the repaired merge",
      "a whole step, the merge with its gcds, inverses and searches included, is O(log n)",
    ],
    optimized_holds_few_segments: "a description has constant size",
    descriptions_are_true: "every description is valid",
    printed_4_6_anchor_loses_a_centre: "on the strict reading, with α ≥ 0, a live centre is lost on a^132",
    printed_4_6_period_loses_a_centre:
      "the skipped gcd loses one on a^268, if section 4 runs every process from left to right",
  },
  code: [
    "proofs-notes/audit/section4/merging.ts",
    "proofs-notes/audit/printed/description.ts",
    "optimized/merge.ts",
    "optimized/sparse.ts",
  ],
};
