// Checks Lemmas 4.2 and 4.4, which say that palindromes close together force a period. In each text that is tried,
// letters are equal only where the given palindromes force it, so it stands for all texts over all alphabets.

import type { Claim, Effort, SearchOutcome } from "../claim.js";
import { type DenseDescription, periodOf, relevantCentres, shapeFault } from "../printed/description.js";
import { firstFailure, nest, powersOfTwo, range, sized, subsets } from "../search.js";
import { freestText, hasPeriod } from "../strings.js";

/** `shortfall` weakens the premise, to show that the check can fail. */
export function searchPeriod(shortfall = 0): SearchOutcome {
  return firstFailure(
    nest(powersOfTwo(0, 6), (size) => range(1, size)),
    ([size, distance]) => {
      const text = freestText(2 * size + distance, [size + 1, size + 1 + distance], () => size - shortfall);
      return !hasPeriod(text, 2 * distance) && `${text} does not have period ${2 * distance}`;
    },
  );
}

/** Sets of centres in the segment T[size + 1..2·size], each with that size. */
function* centreSets(effort: Effort): Generator<[number, number[]]> {
  for (const [size, most] of sized(
    effort,
    [[8, 8]],
    [
      [8, 8],
      [16, 6],
    ],
  )) {
    for (const count of range(5, most)) {
      for (const centres of subsets([...range(size + 1, 2 * size)], count)) yield [size, centres];
    }
  }
}

export function searchDescription(effort: Effort, period: typeof periodOf = periodOf): SearchOutcome {
  return firstFailure(centreSets(effort), ([size, centres]) => {
    const dense: DenseDescription = {
      kind: "dense",
      first: size + 1,
      size,
      anchor: centres[0],
      period: period(centres),
      centres: [],
    };
    const relevant = relevantCentres(dense);
    if (centres.some((centre) => !relevant.includes(centre)))
      return `not all of ${centres.join(", ")} are relevant`;
    return shapeFault(
      freestText(3 * size, centres, () => size),
      dense,
    );
  });
}

function searchRoom(effort: Effort, index: number): SearchOutcome {
  return firstFailure(centreSets(effort), ([, centres]) => {
    const period = periodOf(centres);
    return centres[0] + period > centres[index] && `the centres ${centres.join(", ")} give p = ${period}`;
  });
}

const CODE = ["proofs-notes/audit/section4/periodicity.ts", "optimized/merge.ts"];

export const PERIODICITY: Claim = {
  id: "4.2",
  title: "Lemma 4.2: two palindromes give a period",
  statement:
    "If two centres are at most 2^ℓ apart and both have radius at least 2^ℓ, then twice their distance " +
    "is a period of the fragment that reaches 2^ℓ beyond each.",
  verdict: "holds",
  finding: "It is right as printed",
  checks: [
    {
      target: "statement",
      asserts: "The fragment has that period, over any alphabet.",
      evidence: "enumerated",
      over: "ℓ up to 6, then every distance, each on the text in which only those palindromes make letters equal",
      search: () => searchPeriod(),
    },
  ],
  theorems: {
    lemma_4_2: ["all", "the lemma, even without its bound on the distance"],
  },
  code: CODE,
};

export const FIVE_CENTRES: Claim = {
  id: "4.4",
  title: "Lemma 4.4: five centres give a dense description",
  statement:
    "Given m ≥ 5 centres of radius at least 2^ℓ in a segment of length 2^ℓ, with no other alive there, " +
    "a dense description can be built in O(m + log n) time.",
  verdict: "typo",
  finding: "The step “p ≤ min(Δ₁, Δ₂)” lacks a factor of 2",
  checks: [
    {
      target: "statement",
      asserts: "c = c₁ and p = twice the gcd of the distances make a valid dense description.",
      evidence: "enumerated",
      over:
        "all sets of 5 or more centres for length 8, and of 5 or 6 for length 16, each on the " +
        "text with no other equal letters",
      search: (effort) => searchDescription(effort),
    },
    {
      target: "notation",
      asserts: "p is at most the first two distances Δ₁ and Δ₂, and so c + p ≤ c₂.",
      evidence: "enumerated",
      over: "the same sets, in dictionary order",
      search: (effort) => searchRoom(effort, 1),
      repair: {
        says:
          "Only p ≤ 2·min(Δ₁, Δ₂) holds. It gives c + p ≤ c₃, which is all that the proof goes on to " +
          "use.",
        search: (effort) => searchRoom(effort, 2),
      },
    },
  ],
  survives: "The lemma and its construction stand.",
  remarks: [
    "The proof also writes c_k for c_m and sums m distances where there are m − 1, and its fragments " +
      "around c₃ are one letter too long.",
  ],
  theorems: {
    lemma_4_4: ["that the construction is valid", "the construction is valid"],
    optimized_time: [
      "the time of the repaired merge",
      "a whole step, the merge with its gcds, inverses and searches included, is O(log n)",
    ],
    printed_4_4_step_fails: "without the factor of 2 the step fails",
    fine_wilf: "the periodicity lemma that it uses",
  },
  code: CODE,
};
