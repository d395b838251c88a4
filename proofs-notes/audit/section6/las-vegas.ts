// Checks Theorem 6.3, which says that a Las Vegas algorithm must remember the whole of x in ν(E) x $$ y ν(E)ᴿ.

import { additive, type Guarantee, multiplicative } from "../../../core/guarantee.js";
import { lasVegasText, nu, reversed } from "../../../fuzz/cases/families/hard/constructions.js";
import type { Claim } from "../claim.js";
import { firstFailure, nest, range, sized, words, wordsOfLength } from "../search.js";
import { largestRadius, longestLength } from "./radius.js";
import {
  faultOnAllowedAnswers,
  faultOnEitherAlphabet,
  faultOnEngines,
  type Instance,
  RADIUS_READING,
} from "./reduction.js";

/** From here on, 1.5·√E < n/2 − E for every E ≤ 0.49n. */
const LARGE_N = 11_100;

/** Decodes to 1 if the words are equal. If that always works, no two words can share a state. */
export function equalityTest(first: string, second: string, error: number, guarantee?: Guarantee): Instance {
  return {
    label: `E = ${error}, x′ = ${first}, x = ${second}`,
    text: lasVegasText(first, reversed(second), error),
    guarantee: guarantee ?? additive(error),
    decode: (radius) => Number(radius > first.length),
    expected: Number(first === second),
  };
}

/** The proof's “n large enough” is that the padding's own palindromes are too short to matter. */
function* smallInstances(longest: number): Generator<Instance> {
  for (const [first, second] of nest(words("ab", 1, longest), (x) => wordsOfLength("ab", x.length))) {
    for (let error = 0; longestLength(nu(error)) < 2 * (first.length + 1); error++) {
      yield equalityTest(first, second, error);
    }
  }
}

function* extremeInstances(largest: number): Generator<Instance> {
  for (const n of range(LARGE_N, largest, 100)) {
    const error = (49 * n) / 100;
    const word = "a".repeat(n / 2 - error - 1);
    for (const other of [word, `b${word.slice(1)}`, `${word.slice(1)}b`]) {
      yield equalityTest(other, word, error);
      yield equalityTest(other, word, error, multiplicative(49));
    }
  }
}

export const LAS_VEGAS: Claim = {
  id: "6.3",
  title: "Theorem 6.3: Las Vegas algorithms need linear memory",
  statement:
    "A Las Vegas algorithm with additive error E ≤ 0.49n, or with ratio 1 + ε ≤ 50, uses Ω(n log |Σ|) bits " +
    "in expectation.",
  reading: RADIUS_READING,
  verdict: "holds",
  finding: "The fooling argument works as printed",
  checks: [
    {
      target: "proof",
      asserts:
        "Any allowed answer on ν(E) x′ $$ xᴿ ν(E)ᴿ tells whether x′ = x, also after Lemma 6.2's morphism.",
      evidence: "enumerated",
      over: "all binary x and x′ of 1 to 4 letters, and every E for which ν(E) has no palindrome of 2|x| + 2",
      search: (effort) => firstFailure(smallInstances(sized(effort, 2, 4)), faultOnEitherAlphabet),
    },
    {
      target: "proof",
      asserts: "It still does at the ends of the ranges, E = 0.49n and 1 + ε = 50, once n is large.",
      evidence: "measured",
      over: "n from 11,100 to 12,000 in steps of 100, with x′ equal to x or different at one end",
      search: (effort) =>
        firstFailure(extremeInstances(sized(effort, LARGE_N, 12_000)), faultOnAllowedAnswers),
    },
    {
      target: "proof",
      asserts: "For large n and E ≤ 0.49n, the radius of ν(E) is below n/2 − E.",
      evidence: "measured",
      over: "n from 11,100 to 50,000 in steps of 100, at E = 0.49n",
      search: (effort) =>
        firstFailure(
          range(LARGE_N, sized(effort, 11_500, 50_000), 100),
          (n) => largestRadius(nu((49 * n) / 100)) >= n / 100 && `n = ${n}`,
        ),
    },
    {
      target: "proof",
      asserts: "The engines' answers tell whether x′ = x.",
      evidence: "enumerated",
      over: "the cases of the first check, up to 2 letters",
      search: (effort) => firstFailure(smallInstances(sized(effort, 1, 2)), faultOnEngines),
    },
  ],
  unsettled: "The paper's own argument for all n. Coq proves the bound by another.",
  remarks: ["At E = 0.49n the proof's “n large enough” means about 11,000."],
  theorems: {
    lower_bound_las_vegas: [
      "the statement, by an argument of our own",
      "on some text the expected memory is at least n·log |Σ| / 2000 bits, from n = 2^13 on",
    ],
    lower_bound_deterministic: "the same for one deterministic machine",
  },
  code: ["proofs-notes/audit/section6/las-vegas.ts", "fuzz/cases/families/hard/constructions.ts"],
};
