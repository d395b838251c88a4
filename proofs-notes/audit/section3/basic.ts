// Theorem 3.1: the basic algorithm, with the landmarks that its proof chooses.

import type { Claim, Outcome, Search } from "../claim.js";
import { mirror } from "../model/landmarks.js";
import { firstFailure, nest, powersOfTwo, range, sized } from "../search.js";
import { PLANTED, places, type Scheme, searchPlanted } from "./planted.js";
import {
  printedAdditive,
  printedMultiplicative,
  repairedAdditive,
  repairedMultiplicative,
} from "./schemes.js";

const EPSILONS = [1, 3, 7, 15];
const ERRORS = powersOfTwo(0, 5);

function onShortTexts(schemes: readonly Scheme[]): Search {
  return (effort) => searchPlanted(schemes, places(sized(effort, 70, 250)));
}

function searchHugeRatio(scheme: Scheme): Outcome {
  const allows = (answer: number, length: number): boolean => length <= 1000 * Math.max(answer, 1);
  return searchPlanted(
    [{ ...scheme, allows }],
    powersOfTwo(2, 12).map((power) => [power - 1, 1]),
  );
}

function searchCentres(centreFor: (now: number, landmark: number) => number): Outcome {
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
    "Errors are in length, as the model in section 1 defines them. Only values of E and ε that make the " +
    "logarithms whole are tried, and the number of levels is rounded up.",
  verdict: "gap",
  finding: "For ε ≥ 1 it keeps too few landmarks, and can answer 0",
  checks: [
    {
      target: "proof",
      asserts: "For ε ≥ 1 and k = log(1 + ε), it is enough to keep the last multiple of each 2^(ki), i ≥ 1.",
      evidence: "enumerated",
      over: `${PLANTED}, with ε = 1, 3, 7 and 15`,
      search: onShortTexts(EPSILONS.map(printedMultiplicative)),
      repair: {
        says:
          "For ε ≥ 2 keep the last 4 multiples of each q^i, i ≥ 0, where q is the largest power of 2 up " +
          "to ε. Below that, use Theorem 3.3 with D = ⌈2 + 4/ε⌉.",
        search: onShortTexts(EPSILONS.map(repairedMultiplicative)),
        changesAnswers: true,
      },
    },
    {
      target: "proof",
      asserts: "For ε = 1 those landmarks are at least within a factor of 1,000.",
      evidence: "enumerated",
      over: "the palindromes T[2..2^j − 1] for j from 2 to 12",
      search: () => searchHugeRatio(printedMultiplicative(1)),
      repair: {
        says: "The same.",
        search: () => searchHugeRatio(repairedMultiplicative(1)),
        changesAnswers: true,
      },
    },
    {
      target: "proof",
      asserts: "L = log E gives additive error E.",
      evidence: "enumerated",
      over: `${PLANTED}, with E = 1, 2, 4, …, 32 and no level but the last`,
      search: onShortTexts(ERRORS.map(printedAdditive)),
      repair: {
        says: "Take L = ⌊log(E + 2)⌋ − 1. The cause is in Theorem 3.2.",
        search: onShortTexts(ERRORS.map(repairedAdditive)),
        changesAnswers: true,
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
    "The theorem, on its whole range: the repaired schemes keep only a constant factor more landmarks.",
  unsettled:
    "No run can settle the O(·) bounds. The landmarks are counted under table-1-additive and " +
    "table-1-multiplicative.",
  theorems: {
    additive_scheme_meets_E: "the repaired additive scheme meets its bound",
    multiplicative_scheme_meets_epsilon: "so does the repaired multiplicative one, for every rational ε",
    sparse_error: "four landmarks a level give a ratio below q + 1",
  },
  code: ["proofs-notes/audit/section3/basic.ts", "core/scheme.ts", "reference/engine.ts"],
};
