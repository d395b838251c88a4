// Checks Theorem 3.1, which runs the basic algorithm with the landmarks that its proof chooses.

import type { CaseSearch, Claim, SearchOutcome } from "../claim.js";
import { mirror, printedSparse } from "../printed/landmarks.js";
import { firstFailure, nest, powersOfTwo, range, sized } from "../search.js";
import { witnessCheck } from "../witness-check.js";
import { type LandmarkChoice, PLANTED, places, searchPlanted } from "./planted.js";
import { printedAdditive, repairedAdditive, repairedMultiplicative, withinFactor } from "./schemes.js";

const EPSILONS = [1, 3, 7, 15];
const ERRORS = powersOfTwo(0, 5);

function onShortTexts(schemes: readonly LandmarkChoice[]): CaseSearch {
  return (effort) => searchPlanted(schemes, places(sized(effort, 70, 250)));
}

function searchCentres(centreFor: (now: number, landmark: number) => number): SearchOutcome {
  return firstFailure(
    nest(range(2, 20), (now) => range(now % 2, now - 2, 2)),
    ([now, landmark]) => {
      const centre = centreFor(now, landmark);
      return (
        mirror(centre, now) !== landmark &&
        `h = ${now}, y = ${landmark}: P(${centre}) needs position ${mirror(centre, now)}`
      );
    },
  );
}

export const BASIC: Claim = {
  id: "3.1",
  title: "Theorem 3.1: the basic algorithm",
  statement:
    "With suitable landmarks, the basic algorithm has additive error E in O(n/E) words and time a " +
    "letter, and multiplicative error 1 + ε in O(log(nε)/log(1 + ε)).",
  reading:
    "For ε ≥ 1 we keep every landmark that the words could mean: the levels start at i = 0 and never " +
    "end, so position 0 is always a landmark. “The last position” is one position a level. The witness " +
    "has ε = 3, so that k = 2 needs no rounding; at ε = 1 the proof also allows the landmarks of " +
    "Theorem 3.3.",
  verdict: "gap",
  finding: "For ε ≥ 1 it keeps too few landmarks, and can answer 0",
  checks: [
    witnessCheck("one-landmark", {
      asserts: "For ε ≥ 1 and k = log(1 + ε), it is enough to keep the last multiple of each 2^(ki).",
      says:
        "For ε ≥ 2 keep the last 4 multiples of each q^i, i ≥ 0, where q is the largest power of 2 up " +
        "to ε. Below that, use Theorem 3.3 with D = ⌈2 + 4/ε⌉.",
    }),
    {
      target: "proof",
      asserts: "The same landmarks are enough at least on the shortest texts.",
      evidence: "enumerated",
      over: `${PLANTED}, with ε = 3`,
      search: onShortTexts([withinFactor(3, () => printedSparse(3))]),
      repair: { says: "The same repair.", search: onShortTexts([repairedMultiplicative(3)]) },
    },
    {
      target: "statement",
      asserts: "The repaired landmarks keep the ratio within 1 + ε.",
      evidence: "enumerated",
      over: `${PLANTED}, with ε = 1, 3, 7 and 15`,
      search: onShortTexts(EPSILONS.map(repairedMultiplicative)),
    },
    {
      target: "notation",
      asserts: "L = log E gives additive error E in length, and not only in radius.",
      evidence: "enumerated",
      over: `${PLANTED}, with E = 1, 2, 4, …, 32 and no level but the last`,
      search: onShortTexts(ERRORS.map(printedAdditive)),
      repair: {
        says: "For an error in length, take L = ⌊log(E + 2)⌋ − 1: see Theorem 3.2.",
        search: onShortTexts(ERRORS.map(repairedAdditive)),
      },
    },
    {
      target: "notation",
      asserts: "The process that uses the landmark y is P((h + y)/2).",
      evidence: "enumerated",
      over: "h up to 20, then y",
      search: () => searchCentres((now, landmark) => (now + landmark) / 2),
      repair: {
        says: "It is P((h + y)/2 + 1).",
        search: () => searchCentres((now, landmark) => (now + landmark) / 2 + 1),
      },
    },
  ],
  survives:
    "The theorem stands on its whole range: the repaired schemes keep only a constant factor more " +
    "landmarks.",
  remarks: [
    "The witness works for every ε and at every scale. Once h reaches 2^j, no landmark lies " +
      "strictly between 0 and 2^j, so nothing is found of the palindrome T[2..2^(j+1) − 1].",
  ],
  theorems: {
    additive_scheme_meets_E: [
      "the errors of the repaired schemes",
      "the repaired additive scheme meets its bound",
    ],
    multiplicative_scheme_meets_epsilon: "so does the repaired multiplicative one, for every rational ε",
    additive_landmark_count: [
      "the number of their landmarks",
      "O(n/E + log n) landmarks for an additive error",
    ],
    binary_landmark_count: "O(log(nε)/ε + log n) for a small ε",
    sparse_landmark_count: "and O(log n / log ε) from ε = 2 on",
    sparse_error: "four landmarks a level give a ratio below q + 1",
  },
  code: ["proofs-notes/audit/section3/basic.ts", "core/scheme.ts", "reference/engine.ts"],
};
