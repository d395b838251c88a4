// Checks Lemma 4.5, which says that a buffer that is not full holds every live centre.

import type { Claim } from "../claim.js";
import { REPAIRED } from "../printed/algorithm.js";
import { missedCentre } from "../printed/description.js";
import { describeSegment } from "../printed/partition.js";
import { firstFailure, sized } from "../search.js";
import { type AuditTrial, describeTrial, mergesOf, SEEDED, seededTrials } from "../trials.js";

export function bufferFault(trial: AuditTrial): string | false {
  for (const { now, halves } of mergesOf(trial, REPAIRED)) {
    for (const half of halves) {
      if (half.kind === "sparse" || half.centres.length === REPAIRED.bufferSize) continue;
      const missed = missedCentre(trial.text, half, half.centres, now - 1);
      if (missed)
        return `${describeTrial(trial, now)}: the buffer of ${describeSegment(half)} lacks the live centre ${missed}`;
    }
  }
  return false;
}

export const BUFFER: Claim = {
  id: "4.5",
  title: "Lemma 4.5: a short buffer is complete",
  statement:
    "If a dense segment of length 2^ℓ is destroyed with at most 4 centres of radius at least 2^(ℓ+1) in " +
    "its buffer, then no other centre in it is alive.",
  reading:
    "A centre is alive while its palindrome reaches the newest letter. The segment's description is " +
    "valid, so the merges that made it are the repaired ones of 4.6.",
  verdict: "holds",
  finding: "It is right, provided that the segment's description is valid",
  checks: [
    {
      target: "statement",
      asserts: "At every merge, a dense half whose buffer is not full has no live centre outside it.",
      evidence: "fuzzed",
      over: SEEDED,
      search: (effort) => firstFailure(seededTrials(sized(effort, 16, 200)), bufferFault),
    },
  ],
  remarks: [
    "The proof does not say why an entry of small radius cannot push out one of large radius. There is " +
      "no such entry: every success during a segment's life has a radius of at least twice its length.",
  ],
  theorems: {
    lemma_4_5: ["all", "the lemma, for the repaired algorithm"],
  },
  code: ["proofs-notes/audit/section4/buffer.ts", "optimized/buffer.ts"],
};
