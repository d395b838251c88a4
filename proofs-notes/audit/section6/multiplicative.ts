// Theorem 6.7: the lower bound for multiplicative error.

import type { Claim, Effort, Search } from "../claim.js";
import { firstFailure, range, sized } from "../search.js";
import { estimateFault, type Padding, padded, paddings } from "./multiplicative-reduction.js";
import { longestLength, middleRadius } from "./radius.js";
import { faultOnEitherAlphabet, faultOnEngines, RADIUS_READING } from "./reduction.js";

const SMALLEST = "n up to 200, then n′ = 1, 2 where ε ≥ n^−0.98, then every binary x of length 2n′";
const SAMPLED =
  "n = 100, 200, 400 and 800, n′ from 1 to 3 where ε ≥ n^−0.98, and every binary x of length 2n′";

const smallest = (effort: Effort) => padded(paddings(range(2, sized(effort, 100, 200)), [1, 2]));
const sampled = (effort: Effort) => padded(paddings(sized(effort, [100], [100, 200, 400, 800]), [1, 2, 3]));

function searchLength(claimed: (padding: Padding) => number): Search {
  return (effort) =>
    firstFailure(
      smallest(effort),
      ({ label, text, padding }) =>
        text.length !== claimed(padding) && `${label}: w(x) has ${text.length} symbols`,
    );
}

/** The rounding up is granted: the proof writes it in the next sentence. */
function searchRadius(claimed: (padding: Padding, depth: number) => number): Search {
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
  finding: "The padded text is twice as long as stated; the reduction works",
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
      asserts: "The engines' answers on w(x) give k.",
      evidence: "enumerated",
      over: "n = 100 with n′ = 1, n = 150 with n′ = 1 and 2, and every binary x of length 2n′",
      search: (effort) =>
        firstFailure(padded(paddings(sized(effort, [100], [100, 150]), [1, 2])), faultOnEngines),
    },
  ],
  survives: "The theorem, on its whole range, once Lemma 6.4, from which it is a reduction, is repaired.",
  unsettled:
    "The Ω bound itself, and the reduction for any but small ε: at ε = 0.5 an input of two letters already " +
    "needs n = 2²⁰⁰. The closing estimates, and the cases left to Lemma 6.5, are only read.",
  code: [
    "proofs-notes/audit/section6/multiplicative.ts",
    "proofs-notes/audit/section6/multiplicative-reduction.ts",
    "fuzz/families/hard/constructions.ts",
  ],
};
