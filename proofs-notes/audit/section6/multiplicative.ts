// Checks Theorem 6.7, the lower bound for multiplicative error.

import type { CaseSearch, Claim, Effort } from "../claim.js";
import { firstFailure, nest, range, sized } from "../search.js";
import { estimateFault, Padding, padded, paddings, plainInstance } from "./multiplicative-reduction.js";
import { longestLength, middleRadius } from "./radius.js";
import {
  faultOnAllowedAnswers,
  faultOnEitherAlphabet,
  faultOnEngines,
  type Instance,
  RADIUS_READING,
} from "./reduction.js";

const SMALLEST = "n up to 200, then n′ = 1, 2 where ε ≥ n^−0.98, then every binary x of length 2n′";
const SAMPLED =
  "n = 100, 200, 400 and 800, n′ from 1 to 3 where ε ≥ n^−0.98, and every binary x of length 2n′";

const smallest = (effort: Effort) => padded(paddings(range(2, sized(effort, 100, 200)), [1, 2]));
const sampled = (effort: Effort) => padded(paddings(sized(effort, [100], [100, 200, 400, 800]), [1, 2, 3]));

/** Near ε = n^−0.98 the gaps are short and repeat, and ν(3) is a palindrome: the hardest case for the padding. */
function* longInputs(n: number): Generator<Instance> {
  for (const padding of paddings([n], [...range(10, n / 10, 10)])) {
    for (const depth of [0, 1, padding.half - 1, padding.half]) yield plainInstance(padding, depth);
  }
}

/** Here ε is large enough for the engines to fall short of the true radius. */
export function* steepInputs(n: number, longest: number): Generator<Instance> {
  for (const [half, depth] of nest(range(1, longest), (last) => range(0, last))) {
    yield plainInstance(new Padding(n, half, 0.6), depth);
  }
}

function searchLength(claimed: (padding: Padding) => number): CaseSearch {
  return (effort) =>
    firstFailure(
      smallest(effort),
      ({ label, text, padding }) =>
        text.length !== claimed(padding) && `${label}: w(x) has ${text.length} symbols`,
    );
}

/** The rounding up is granted: the proof writes it in the next sentence. */
function searchRadius(claimed: (padding: Padding, depth: number) => number): CaseSearch {
  return (effort) =>
    firstFailure(smallest(effort), ({ label, text, padding, expected }) => {
      const [found, said] = [middleRadius(text), claimed(padding, expected)];
      return found !== said && `${label}: the middle radius of w(x) is ${found}, not ${said}`;
    });
}

export const MULTIPLICATIVE: Claim = {
  id: "6.7",
  title: "Theorem 6.7: lower bound for multiplicative error",
  statement:
    "With ratio 1 + ε for n^−0.98 ≤ ε ≤ n^0.49, and probability 1 − 1/n, an algorithm uses " +
    "Ω(m·log min(|Σ|, m)) bits, where m = log n / log(1 + ε).",
  reading: `${RADIUS_READING} The proof treats n′ as whole, so the checks take the values of ε for which it is.`,
  verdict: "typo",
  finding: "Its padded text is twice as long as stated",
  checks: [
    {
      target: "notation",
      asserts: "The padded text w(x) is an input of length n.",
      evidence: "enumerated",
      over: SMALLEST,
      search: searchLength(({ n }) => n),
      repair: {
        says: "Each side has n symbols of padding, so run the algorithm for length 2n + 2n′. Only constants change.",
        search: searchLength(({ n, half }) => 2 * n + 2 * half),
      },
    },
    {
      target: "notation",
      asserts: "If x has middle radius k, then w(x) has middle radius (1+2ε)^(k+1)·n^0.99, rounded up.",
      evidence: "enumerated",
      over: SMALLEST,
      search: searchRadius((padding, depth) => padding.total(depth)),
      repair: {
        says: "Add k, for the letters of x themselves.",
        search: searchRadius((padding, depth) => padding.radius(depth)),
      },
    },
    {
      target: "proof",
      asserts: "Away from the middle, w(x) has only palindromes of radius O(√n). The check allows 1.5·√n.",
      evidence: "enumerated",
      over: SAMPLED,
      search: (effort) =>
        firstFailure(
          sampled(effort),
          ({ label, text, padding }) =>
            longestLength(text, 1, text.length) > 3 * Math.sqrt(padding.n) && label,
        ),
    },
    {
      target: "proof",
      asserts:
        "Each gap exceeds 2·n^0.01 − 1, and the radii for k − 1 and k are more than a factor 1 + ε apart, with " +
        "and without the added k.",
      evidence: "measured",
      over: "n = 10² to 10⁷ by powers of ten, n′ = 1, 2, 4, … while ε ≥ n^−0.98, and every k",
      search(effort) {
        const sizes = [...range(2, sized(effort, 4, 7))].map((exponent) => 10 ** exponent);
        const halves = [...range(0, 20)].map((exponent) => 2 ** exponent);
        return firstFailure(paddings(sizes, halves), estimateFault);
      },
    },
    {
      target: "proof",
      asserts: "Every allowed answer on w(x) gives k, also after Lemma 6.2's morphism.",
      evidence: "enumerated",
      over: SAMPLED,
      search: (effort) => firstFailure(sampled(effort), faultOnEitherAlphabet),
    },
    {
      target: "proof",
      asserts:
        "Every allowed answer gives k on long inputs too, down to the smallest ε, where the gaps repeat.",
      evidence: "measured",
      over: "n = 10,000, n′ = 10, 20, … while ε ≥ n^−0.98, and x of equal letters but one, with k = 0, 1, n′ − 1, n′",
      search: (effort) => firstFailure(longInputs(sized(effort, 500, 10_000)), faultOnAllowedAnswers),
    },
    {
      target: "proof",
      asserts:
        "With n^0.6 in place of n^0.99, which lets ε be large on a short text, every allowed answer gives k, " +
        "and so do the engines' answers, which are then not exact.",
      evidence: "measured",
      over: "n = 500 and n′ from 1 to 4, so ε from 1.23 down to 0.32, with one x for each k",
      search: (effort) =>
        firstFailure(
          steepInputs(sized(effort, 100, 500), sized(effort, 1, 4)),
          (instance) => faultOnAllowedAnswers(instance) ?? faultOnEngines(instance),
        ),
    },
    {
      target: "proof",
      asserts: "The engines' answers on w(x) as printed give k.",
      evidence: "enumerated",
      over: "n = 100 with n′ = 1, n = 150 with n′ = 1 and 2, and every binary x of length 2n′",
      search: (effort) =>
        firstFailure(padded(paddings(sized(effort, [100], [100, 150]), [1, 2])), faultOnEngines),
    },
  ],
  survives: "The theorem stands on its whole range, once Lemma 6.4, on which it rests, is repaired.",
  unsettled: "The paper's own argument for all n. Coq proves the bound by another.",
  remarks: [
    "The proof allows log n bits for writing the padding. Spelling ν takes a few counters, so O(log n); the " +
      "threshold below which Lemma 6.5 takes over moves by a constant factor.",
    "A footnote widens the range of ε at both ends. It has no printed proof, and is not checked here.",
  ],
  theorems: {
    lower_bound_multiplicative: [
      "the statement, by an argument of our own",
      "m·log min(|Σ|, m) / 2^15 bits on the paper's range of ε, from n = 2^24 on",
    ],
  },
  code: [
    "proofs-notes/audit/section6/multiplicative.ts",
    "proofs-notes/audit/section6/multiplicative-reduction.ts",
    "fuzz/cases/families/hard/constructions.ts",
  ],
};
