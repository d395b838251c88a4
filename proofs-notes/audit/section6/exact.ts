// Checks Lemma 6.4, which says that exact answers need linear memory. Theorems 6.6 and 6.7 are reductions from it.

import { additive } from "../../../core/guarantee.js";
import { padMiddle } from "../../../fuzz/cases/families/hard/constructions.js";
import type { Claim, ClaimCheck, Effort, SearchOutcome } from "../claim.js";
import { firstFailure, nest, range, sized, wordsOfLength } from "../search.js";
import { searchLocator } from "./locator.js";
import {
  type HardText,
  printedText,
  repairedText,
  searchBestAlgorithm,
  searchChecksum,
  searchFoolingPair,
} from "./mid-palin.js";
import { middleRadius } from "./radius.js";
import { faultOnEitherAlphabet, faultOnEngines, type Instance, RADIUS_READING } from "./reduction.js";

const SMALL_CASES = [
  [2, "ab"],
  [4, "ab"],
  [6, "ab"],
  [2, "abc"],
  [4, "abc"],
] as const;

/** One search on the printed distribution and on the repaired one. */
function onBoth(
  says: string,
  search: (text: HardText, effort: Effort) => SearchOutcome,
): Pick<ClaimCheck, "search" | "repair"> {
  return {
    search: (effort) => search(printedText, effort),
    repair: { says, search: (effort) => search(repairedText, effort) },
  };
}

/** The chance that at most half of `copies` are right. An even split counts as an error, which the printed sum omits. */
function majorityError(copies: number, error: number): number {
  let [total, term] = [0, error ** copies];
  for (let right = 0; 2 * right <= copies; right++) {
    total += term;
    term *= (((copies - right) / (right + 1)) * (1 - error)) / error;
  }
  return total;
}

export function amplificationFault(n: number, letters: number, divisor = 6): string | false {
  const kappa = Math.log(4 / n) / Math.log(1 / (n * letters)) / divisor;
  const copies = Math.floor(1 / (2 * kappa));
  const works = copies >= 3 / (8 * kappa) && majorityError(copies, 1 / n) < 1 / (n * letters);
  return !works && `n = ${n}, |Σ| = ${letters}: ${copies} copies are too few`;
}

function* paddedInstances(longest: number): Generator<Instance> {
  for (const [n, word] of nest(range(2, longest, 2), (length) => wordsOfLength("ab", length))) {
    yield {
      label: `x = ${word}`,
      text: padMiddle(word),
      guarantee: additive(0),
      decode: (radius) => radius - n / 2 - 1,
      expected: middleRadius(word),
    };
  }
}

export const EXACT: Claim = {
  id: "6.4",
  title: "Lemma 6.4: exact Monte Carlo algorithms need linear memory",
  statement:
    "For some constant γ, finding the largest radius, or the radius at the middle, exactly and with " +
    "probability 1 − 1/n takes at least γ·n·log min(|Σ|, n) bits.",
  reading: `${RADIUS_READING} The constant γ is positive, and n is even and large: the proof needs n > 4. The distribution is printed twice alike, so it is no misprint.`,
  verdict: "gap",
  finding: "Its hard texts are easy, and Theorems 6.6 and 6.7 rest on it",
  checks: [
    {
      target: "proof",
      asserts:
        "Let w(x, k, c) be x and then xᴿ with x[k] replaced by c. If x and x′ lead to one state and last " +
        "differ at k, the algorithm answers alike on w(x, k, x[k]) and w(x′, k, x[k]).",
      evidence: "enumerated",
      over: "binary x of 1 to 7 letters by length and then in dictionary order, then x′",
      ...onBoth(
        "After c put k − 1 copies of one fixed letter, not x[k−1] … x[1]. Both texts then have the same " +
          "second half, and the rest of the argument stands.",
        (text, effort) => searchFoolingPair(text, sized(effort, 4, 7)),
      ),
    },
    {
      target: "proof",
      asserts:
        "On a uniform w(x, k, c), every deterministic algorithm that keeps fewer than ⌊(n/2)·log |Σ|⌋ bits " +
        "of the first half errs with probability at least 1/(n|Σ|).",
      evidence: "enumerated",
      over: "every map from first halves to states, for |Σ| = 2 with n = 2, 4, 6, then |Σ| = 3 with n = 2, 4",
      ...onBoth("The repaired distribution of the first check.", (text, effort) =>
        searchBestAlgorithm(text, SMALL_CASES.slice(0, sized(effort, 3, 5))),
      ),
    },
    {
      target: "proof",
      asserts:
        "The same, with all memory counted, for one algorithm of O(log n) bits that locates a lone mismatch.",
      evidence: "enumerated",
      over: "even n from 2 to 20, each with its whole binary distribution",
      ...onBoth("The repaired distribution of the first check.", searchChecksum),
    },
    {
      target: "proof",
      asserts:
        "The same on a large alphabet and long texts. The algorithm adds the first half and subtracts the " +
        "second, plainly and weighted by place, and the quotient of the two sums is k.",
      evidence: "fuzzed",
      over: "200 seeded draws from the distribution for each n",
      ...onBoth("The repaired distribution of the first check, on which it errs.", (text, effort) =>
        searchLocator(text, sized(effort, [64, 256], [64, 256, 1024, 4096, 16_384]), sized(effort, 20, 200)),
      ),
    },
    {
      target: "proof",
      asserts: "A majority of ⌊1/(2κ)⌋ copies brings the error from 1/n to below 1/(n|Σ|).",
      evidence: "measured",
      over: "even n from 6 to 2,000, and |Σ| = 2, 4, …, 65,536",
      search: (effort) =>
        firstFailure(
          nest(range(6, sized(effort, 50, 2000), 2), () => range(1, 16)),
          ([n, bits]) => amplificationFault(n, 2 ** bits),
        ),
    },
    {
      target: "proof",
      asserts:
        "With 1 0^n 1 put in its middle, a word with middle radius k has largest radius n/2 + k + 1, also " +
        "after Lemma 6.2's morphism.",
      evidence: "enumerated",
      over: "all binary words of even length up to 12",
      search: (effort) => firstFailure(paddedInstances(sized(effort, 6, 12)), faultOnEitherAlphabet),
    },
    {
      target: "proof",
      asserts: "The engines' exact answers on the padded word give k.",
      evidence: "enumerated",
      over: "all binary words of even length up to 6",
      search: (effort) => firstFailure(paddedInstances(sized(effort, 4, 6)), faultOnEngines),
    },
  ],
  survives: "The lemma stands: the rest of the printed proof goes through on the repaired distribution.",
  unsettled: "The paper's own argument for all n. Coq proves the bound by another.",
  remarks: [
    "Each printed text is a palindrome but for at most one symbol, and the two sums find it on any " +
      "alphabet. So no other argument can rescue the printed distribution.",
    "The proof says “at most” ⌊(n/2)·log |Σ|⌋ bits once where its count needs “less than”, and its second " +
      "pair of texts names w(x, …) twice where one is w(x′, …). The last paragraph drops a “min”.",
  ],
  theorems: {
    lower_bound_exact: [
      "the statement, by an argument of our own",
      "γ = 1/84, for the longest length or the middle radius, from n = 2^13 on",
    ],
    printed_6_4_texts_are_easy:
      "on every alphabet, 2·⌈log(n·|Σ|)⌉ bits and the position solve every printed hard text",
  },
  code: [
    "proofs-notes/audit/section6/exact.ts",
    "proofs-notes/audit/section6/mid-palin.ts",
    "fuzz/cases/families/hard/constructions.ts",
  ],
};
