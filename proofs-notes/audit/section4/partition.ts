// Checks Lemma 4.1 and Observation 4.3, which give the shape of the partition and how long a segment lives.

import type { Claim, SearchOutcome } from "../claim.js";
import { describeSegment, lastOf, lives, PartitionScheme } from "../printed/partition.js";
import { firstFailure, range, sized } from "../search.js";

export function searchShape(steps: number, scheme: Pick<PartitionScheme, "counts" | "step">): SearchOutcome {
  return firstFailure(range(1, steps), (now) => {
    const merged = scheme.step();
    const { counts } = scheme;
    const isValid =
      counts.every((count, rank) => count <= 5 && count >= (rank === counts.length - 1 ? 1 : 3)) &&
      counts.reduce((sum, count, rank) => sum + (count << rank), 0) === now &&
      (merged === undefined || counts[Math.log2(merged)] === 3) &&
      // The proof's invariant: each 5 follows a 3, with only 4s in between.
      !counts.join("").replace(/34*5/g, "").includes("5");
    return !isValid && `after step ${now} the counts are ${counts.join(", ")}`;
  });
}

export function searchLifespan(
  steps: number,
  smallest: number,
  leastAtEnd = (size: number): number => 6 * size - 3,
): SearchOutcome {
  return firstFailure(
    [...lives(steps)].filter((life) => life.size >= smallest),
    (life) => {
      const [atBirth, atEnd] = [life.born - lastOf(life), life.destroyed - lastOf(life)];
      const name = describeSegment(life);
      if (atEnd < leastAtEnd(life.size))
        return `${name} is destroyed with only ${atEnd} letters on its right`;
      const most = 4 * life.size - 5;
      return (
        atBirth > most && `${name} is created with ${atBirth} letters on its right, and the bound is ${most}`
      );
    },
  );
}

const CODE = ["proofs-notes/audit/section4/partition.ts", "optimized/schedule.ts", "optimized/partition.ts"];

export const PARTITION: Claim = {
  id: "4.1",
  title: "Lemma 4.1: the 3-to-5 partition",
  statement:
    "With at most one merge a step, found in O(1) time, the text can be kept cut into 3 to 5 segments " +
    "of each length 2^ℓ (1 to 5 of the greatest), and a merged pair has 3 of its own length on its " +
    "right.",
  verdict: "holds",
  finding: "The printed rule keeps its invariant",
  checks: [
    {
      target: "statement",
      asserts: "The rule in the proof keeps that shape, and the proof's invariant.",
      evidence: "enumerated",
      over: "every step up to 100,000; the rule does not look at the text",
      search: (effort) => searchShape(sized(effort, 2000, 100_000), new PartitionScheme()),
    },
  ],
  remarks: [
    "The rule has a closed form, which needs no list of lists: at step h the pair that merges has " +
      "length S, the largest power of 2 that divides h + 4, and follows position h + 4 − 9S.",
  ],
  theorems: {
    lemma_4_1: ["the shape of the partition", "the shape, at every step"],
    merged_pair_has_three_on_its_right: "the place of the merged pair",
    closed_form_is_papers_rule: "the closed form gives the same counts as the printed rule",
  },
  code: CODE,
};

export const LIFESPAN: Claim = {
  id: "4.3",
  title: "Observation 4.3: the life of a segment",
  statement:
    "A segment of length 2^ℓ has at most 2^(ℓ+2) − 5 letters on its right when it is created, and at " +
    "least 3·(2^(ℓ+1) − 1) when it is destroyed.",
  reading: "The first bound is about segments made by a merge. Where the paper uses it, it sets ℓ = 0 aside.",
  verdict: "holds",
  finding: "It is right for every segment that a merge creates",
  checks: [
    {
      target: "notation",
      isOtherReading: true,
      asserts: "Both bounds hold for every ℓ, 0 included.",
      evidence: "enumerated",
      over: "every segment that is destroyed within 20,000 steps, in that order",
      search: (effort) => searchLifespan(sized(effort, 2000, 20_000), 1),
      repair: { says: "Add ℓ ≥ 1.", search: (effort) => searchLifespan(sized(effort, 2000, 20_000), 2) },
    },
  ],
  survives: "Both bounds stand.",
  theorems: {
    observation_4_3: ["all", "the repaired bounds"],
    printed_4_3_fails_on_size_one: "the strict reading fails for ℓ = 0",
    exact_lifespan: "the exact steps",
  },
  code: CODE,
};
