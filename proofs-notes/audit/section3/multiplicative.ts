// Checks Theorem 3.3, which bounds the error of a scheme with D landmarks on every level.

import type { CaseSearch, Claim, SearchOutcome } from "../claim.js";
import { keepsOf, uniformLevels } from "../printed/landmarks.js";
import { firstFailure, nest, range, sized } from "../search.js";
import { type LandmarkChoice, PLANTED, places, searchPlanted } from "./planted.js";

const SIZES = [6, 7, 12, 24, 48];

function searchRatio(round: (value: number) => number): CaseSearch {
  const schemes = SIZES.map(
    (size): LandmarkChoice => ({
      name: `D = ${size}`,
      keeps: (textLength) => keepsOf(uniformLevels(size, Math.max(0, round(Math.log2(textLength / size))))),
      allows: (answer, length) => (size - 2) * length <= (size + 2) * answer,
    }),
  );
  return (effort) => searchPlanted(schemes, places(sized(effort, 70, 250)));
}

/** This takes n = D·2^L, so that no rounding is involved. The longest palindrome asks for the highest level. */
function searchMissingLevel(extraLevels: number): SearchOutcome {
  return firstFailure(
    nest(SIZES, () => range(0, 10)),
    ([size, top]) => {
      const length = size << top;
      const needed = Math.ceil(Math.log2(length / (size - 1)));
      return (
        needed > top + extraLevels &&
        `D = ${size}, n = ${length}: radius ${length / 2} asks for level ${needed}, and the last is ${top}`
      );
    },
  );
}

export const MULTIPLICATIVE_SCHEME: Claim = {
  id: "3.3",
  title: "Theorem 3.3: the multiplicative scheme",
  statement:
    "A scheduling scheme with D ≥ 6 landmarks on each of the levels 0 to log(n/D) has multiplicative " +
    "error 1 + O(1/D).",
  reading:
    "The paper does not say how log(n/D) is rounded. It is rounded up, which makes the theorem " +
    "right, and its proof counts levels only up to that rounding. For 1 + O(1/D) we try (D + 2)/(D − 2).",
  verdict: "holds",
  finding: "It is right when log(n/D) is read as rounded up",
  checks: [
    {
      target: "notation",
      isOtherReading: true,
      asserts: "The last level may also be log(n/D) rounded down.",
      evidence: "enumerated",
      over: `${PLANTED}, with D = 6, 7, 12, 24 and 48`,
      search: searchRatio(Math.floor),
      repair: {
        says: "Round up. Rounded down, the ratio can come near 2 however large D is.",
        search: searchRatio(Math.ceil),
      },
    },
    {
      target: "notation",
      isOtherReading: true,
      asserts: "The least level λ with (D − 1)·2^λ ≥ 2x exists, for every radius x.",
      evidence: "enumerated",
      over: "the same D, then n = D·2^L for L up to 10",
      search: () => searchMissingLevel(0),
      repair: {
        says: "Keep one more level. Only the proof needs it, as the first check's repair shows.",
        search: () => searchMissingLevel(1),
      },
    },
  ],
  survives: "The theorem stands.",
  theorems: {
    multiplicative_error: [
      "the ratio, with no last level",
      "with levels without end, the ratio is below (D + 2)/(D − 2)",
    ],
  },
  code: ["proofs-notes/audit/section3/multiplicative.ts", "core/scheme.ts"],
};
