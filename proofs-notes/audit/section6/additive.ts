// Checks Theorem 6.6, the lower bound for additive error.

import { additive } from "../../../core/guarantee.js";
import type { CaseSearch, Claim, SearchOutcome } from "../claim.js";
import { firstFailure, nest, range, sized, words } from "../search.js";
import * as reductions from "./additive-reduction.js";
import { largestRadius } from "./radius.js";
import {
  faultOnAllowedAnswers,
  faultOnEngines,
  type Instance,
  overBinary,
  RADIUS_READING,
} from "./reduction.js";

const EVEN_ERRORS = [2, 4, 6, 8];
const ODD_ERRORS = [3, 5, 7, 9];

function endToEnd(reduce: reductions.Reduction, errors: readonly number[], alphabet?: string): CaseSearch {
  return (effort) =>
    firstFailure(reductions.instances(reduce, errors, sized(effort, 4, 10), alphabet), faultOnAllowedAnswers);
}

/** Two inputs with one exact answer defeat every decoding, not only ours. */
function inBinary(reduce: reductions.Reduction): CaseSearch {
  return (effort) => {
    const seen = new Map<string, Instance>();
    return firstFailure(reductions.evenLengthInstances(reduce, sized(effort, 4, 8)), (plain) => {
      const instance = overBinary(plain);
      const radius = largestRadius(instance.text);
      const key = JSON.stringify([instance.guarantee, instance.text.length, radius]);
      const earlier = seen.get(key) ?? plain;
      seen.set(key, earlier);
      if (earlier.expected === plain.expected) return false;
      return (
        `${earlier.label} has radius ${earlier.expected} and ${plain.label} has radius ${plain.expected}, ` +
        `but both binary texts have radius ${radius}`
      );
    });
  };
}

/** Each n with each whole E from `least` to 0.49n. */
function sizes(first: number, last: number, least: number): Iterable<[number, number]> {
  return nest(range(first, last), (n) => range(least, (49 * n) / 100));
}

/** An alphabet of n/E letters or more is the worst case. */
function searchLogarithms(divisor: number): SearchOutcome {
  return firstFailure(sizes(3, 300, 1), ([n, error]) => {
    const ratio = Math.log(n / error) / Math.log(n / (2 * error));
    return ratio > divisor && `n = ${n}, E = ${error}, |Σ| ≥ 3: log σ is 1/${ratio.toFixed(2)} of log(n/E)`;
  });
}

export function searchShortInput(first: number): SearchOutcome {
  return firstFailure(
    sizes(first, 300, 2),
    ([n, error]) => 2 * error * (n - error) < n * (error + 1) && `n = ${n}, E = ${error}`,
  );
}

export const ADDITIVE: Claim = {
  id: "6.6",
  title: "Theorem 6.6: lower bound for additive error",
  statement:
    "With additive error E ≤ 0.49n and probability 1 − 1/n, an algorithm uses " +
    "Ω((n/E)·log min(|Σ|, n/E)) bits.",
  reading:
    `${RADIUS_READING} ` +
    "The padding suits an error of E in length: the same slip as in 3.2, the other way round. The " +
    "zero may be a letter of Σ, as the proof's case of a streak of zeros shows. E is at least 1, as " +
    "in the introduction.",
  verdict: "typo",
  finding: "It pads with E zeros, where an error in radius needs 2E",
  checks: [
    {
      target: "notation",
      asserts:
        "Put E zeros around every letter of x. From any allowed answer R, ⌊R/(E+1)⌋ is the radius of x. Here E is even.",
      evidence: "enumerated",
      over: "E = 2, 4, 6, 8, then binary x of up to 10 letters by length and in dictionary order, then every allowed R",
      search: endToEnd(reductions.printed, EVEN_ERRORS),
      repair: {
        says: "Put 2E zeros, the error in length, and take ⌊R/(2E+1)⌋.",
        search: endToEnd(reductions.repaired, EVEN_ERRORS),
      },
    },
    {
      target: "notation",
      asserts: "The reduction works for odd E, at least when the answer R is exact.",
      evidence: "enumerated",
      over: "E = 3, 5, 7, 9, then binary x of up to 10 letters by length and in dictionary order",
      search: (effort) =>
        firstFailure(reductions.instances(reductions.printed, ODD_ERRORS, sized(effort, 4, 10)), (instance) =>
          faultOnAllowedAnswers({ ...instance, guarantee: additive(0) }),
        ),
      repair: {
        says: "The same: 2E is even. An odd number turns the even palindromes of x into odd ones.",
        search: endToEnd(reductions.repaired, ODD_ERRORS),
      },
    },
    {
      target: "proof",
      asserts:
        "In the terms of the introduction, where the answer R is a length, odd or even, and E an error in length, " +
        "⌊R/(E+1)⌋ is the longest length in x.",
      evidence: "enumerated",
      over: "E from 1 to 9, all binary x of up to 10 letters, and every allowed R",
      search: (effort) =>
        firstFailure(
          nest(range(1, 9), () => words("ab", 1, sized(effort, 4, 10))),
          ([error, word]) => reductions.faultInLengths(word, error),
        ),
    },
    {
      target: "notation",
      asserts:
        "If the zero is a fresh letter, which Lemma 6.2's morphism removes, the exact radius still determines that of x.",
      evidence: "enumerated",
      over: "E = 2, 3, 4, then binary x of even length up to 8 by length and in dictionary order",
      search: inBinary(reductions.repaired),
      repair: {
        says:
          "The morphism makes the odd palindromes of x count. Let the zero be a letter of Σ, and use no " +
          "morphism. Checked for E from 1 to 5 on every x over {0, a} of up to 10 letters, and every allowed R.",
        search: endToEnd(reductions.repaired, [...range(1, 5)], "0a"),
      },
    },
    {
      target: "proof",
      asserts: "The repaired reduction gets the radius of x from the engines' answers.",
      evidence: "enumerated",
      over: "E = 2, 3, 7, 8, and all binary x of up to 4 letters",
      search: (effort) =>
        firstFailure(
          reductions.instances(reductions.repaired, [2, 3, 7, 8], sized(effort, 2, 4)),
          faultOnEngines,
        ),
    },
    {
      target: "notation",
      asserts: "For σ = min(|Σ|, n/(2E)) and E ≤ 0.49n, log σ is at least 1/35 of log min(|Σ|, n/E).",
      evidence: "enumerated",
      over: "n up to 300, then E",
      search: () => searchLogarithms(35),
      repair: { says: "Write 1/36.", search: () => searchLogarithms(36) },
    },
    {
      target: "proof",
      asserts: "For large n and 2 ≤ E ≤ 0.49n, the input's length (n − E)/(E + 1) is at least n/(2E).",
      evidence: "enumerated",
      over: "n from 101 to 300, then E; smaller n have exceptions, which an Ω bound may ignore",
      search: () => searchShortInput(101),
    },
  ],
  survives:
    "The theorem stands on its whole range. Its repairs, and that of Lemma 6.4 on which it rests, " +
    "change only constants.",
  unsettled: "The paper's own argument for all n. Coq proves the bound by another.",
  remarks: [
    "The proof treats (n − E)/(E + 1) as a whole number. Rounding it down costs a constant factor, as do the 2E zeros.",
    "A footnote widens the range to E ≤ 0.5n − ω(√n). It has no printed proof, and is not checked here.",
  ],
  theorems: {
    lower_bound_additive: [
      "the statement, by an argument of our own",
      "⌊n/(E + 1)⌋·log min(|Σ|, n) / 256 bits, from n = 2^13 on, which is more than is claimed",
    ],
  },
  code: [
    "proofs-notes/audit/section6/additive.ts",
    "proofs-notes/audit/section6/additive-reduction.ts",
    "fuzz/cases/families/hard/constructions.ts",
  ],
};
