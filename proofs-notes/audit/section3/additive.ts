// Checks Theorem 3.2, which bounds the error of a scheme whose last level keeps every landmark.

import type { CaseSearch, Claim } from "../claim.js";
import { additiveLevels, describeLevels, keepsOf } from "../printed/landmarks.js";
import { range, sized } from "../search.js";
import { type LandmarkChoice, PLANTED, places, searchPlanted } from "./planted.js";

export function searchAdditive(size: number, errorFor: (top: number) => number): CaseSearch {
  const schemes = [...range(0, 4)].map((top): LandmarkChoice => {
    const levels = additiveLevels(top, size);
    return {
      name: describeLevels(levels),
      keeps: () => keepsOf(levels),
      allows: (answer, length) => length - answer <= errorFor(top),
    };
  });
  return (effort) => searchPlanted(schemes, places(sized(effort, 70, 250)));
}

export const ADDITIVE_SCHEME: Claim = {
  id: "3.2",
  title: "Theorem 3.2: the additive scheme",
  statement: "A scheduling scheme whose level L keeps every multiple of 2^L has additive error 2^L.",
  reading:
    "The proof, like section 6, measures the radius, and so the theorem is right. Section 1 defines " +
    "the error in length.",
  verdict: "holds",
  finding: "The error is 2^L in radius, which is up to 2^(L+1) − 2 in length",
  checks: [
    {
      target: "notation",
      isOtherReading: true,
      asserts: "The length found is short by at most 2^L, even with 12 landmarks on each lower level.",
      evidence: "enumerated",
      over: `${PLANTED}, with L ≤ 4`,
      search: searchAdditive(12, (top) => 2 ** top),
      repair: {
        says: "The error in length is 2^(L+1) − 2.",
        search: searchAdditive(12, (top) => 2 ** (top + 1) - 2),
      },
    },
    {
      target: "statement",
      asserts: "The radius found is short by less than 2^L, even with no lower levels.",
      evidence: "enumerated",
      over: `${PLANTED}, with L ≤ 4`,
      search: searchAdditive(0, (top) => 2 * (2 ** top - 1)),
    },
  ],
  survives: "The theorem stands, with the error measured in radius.",
  theorems: {
    additive_error: ["all", "the error in length is at most 2^(L+1) − 2, so that in radius is below 2^L"],
    additive_error_is_tight:
      "that is reached for every L, so the bound 2^L does not hold in length from L = 2 on",
  },
  code: ["proofs-notes/audit/section3/additive.ts", "core/scheme.ts"],
};
