// Checks Lemma 6.5: even a very rough answer tests two short words for equality, which takes Ω(log n) bits.

import { additive, type Guarantee, multiplicative } from "../../../core/guarantee.js";
import { equalityText, nu, reversed } from "../../../fuzz/cases/families/hard/constructions.js";
import type { Claim, SearchOutcome } from "../claim.js";
import { firstFailure, nest, range, sized, words, wordsOfLength } from "../search.js";
import { fewestErrors } from "./fooling.js";
import { largestRadius } from "./radius.js";
import {
  allowedAnswers,
  faultOnEitherAlphabet,
  faultOnEngines,
  type Instance,
  RADIUS_READING,
} from "./reduction.js";

type EqualityText = typeof equalityText;

export const printedText: EqualityText = (first, second, padding) =>
  reversed(nu(padding)) + first + reversed(second) + reversed(nu(padding));

const pairs = (length: number) => nest(wordsOfLength("ab", length), () => wordsOfLength("ab", length));

function searchPalindrome(hardText: EqualityText): SearchOutcome {
  const cases = nest(range(2, 40, 2), (n) => words("ab", 1, Math.min(4, n / 2)));
  return firstFailure(cases, ([n, word]) => {
    const text = hardText(word, word, n / 2 - word.length);
    const radius = largestRadius(text);
    return (
      radius !== n / 2 && `n = ${n}, x = y = ${word}: w(x, y) = ${text} has radius ${radius}, not ${n / 2}`
    );
  });
}

/** `confused` names the words of the text that is said to be confused with w(x, x). */
function searchSameSuffix(confused: (word: string, other: string) => [string, string]): SearchOutcome {
  return firstFailure(nest(range(1, 4), pairs), ([length, [word, other]]) => {
    const [own, alike] = [equalityText(word, word, 0), equalityText(...confused(word, other), 0)];
    return (
      !own.endsWith(alike.slice(length)) &&
      `x = ${word}, x′ = ${other}: between the paddings stand ${own} and ${alike}, whose second halves differ`
    );
  });
}

/** Whether every algorithm of `bits` bits errs as often as the proof says, at E = 0.49n. */
export function errorRateFault(hardText: EqualityText, bits: number): string | false {
  const n = 11_400;
  const trials = [...pairs(bits + 1)].map(([prefix, suffix]) => {
    const text = hardText(prefix, suffix, n / 2 - bits - 1);
    return { prefix, suffix, allowed: allowedAnswers({ text, guarantee: additive((49 * n) / 100) }) };
  });
  const errors = fewestErrors(trials, 2 ** bits);
  return errors * 4 * 2 ** bits < trials.length && `${bits} bits err on ${errors} of ${trials.length} inputs`;
}

/** At n = 120, a radius of 60 comes back as at least 20, and no other radius reaches that. */
function* instances(longest: number): Generator<Instance> {
  const guarantees: Guarantee[] = [additive(40), multiplicative(2)];
  for (const [[length, [first, second]], guarantee] of nest(
    nest(range(1, longest), pairs),
    () => guarantees,
  )) {
    yield {
      label: `x = ${first}, y = ${second}`,
      text: equalityText(first, second, 60 - length),
      guarantee,
      decode: (radius) => Number(radius >= 20),
      expected: Number(first === second),
    };
  }
}

export const LOGARITHMIC: Claim = {
  id: "6.5",
  title: "Lemma 6.5: any useful approximation needs Ω(log n) bits",
  statement:
    "With additive error at most 0.49n or ratio at most n^0.49, and error probability 1/n, an algorithm " +
    "uses Ω(log n) bits.",
  reading: RADIUS_READING,
  verdict: "typo",
  finding: "One ν is reversed that should not be, and two pairs are swapped",
  checks: [
    {
      target: "notation",
      asserts: "With d = n/2 − |x|, the text w(x, y) = ν(d)ᴿ x yᴿ ν(d)ᴿ has radius n/2 when x = y.",
      evidence: "enumerated",
      over: "even n from 2 to 40, then binary x of up to 4 letters",
      search: () => searchPalindrome(printedText),
      repair: { says: "End with ν(d), not ν(d)ᴿ.", search: () => searchPalindrome(equalityText) },
    },
    {
      target: "notation",
      asserts: "If x and x′ lead to one state, the algorithm cannot tell w(x, x) from w(x, x′).",
      evidence: "enumerated",
      over: "binary x and x′ of 1 to 4 letters, by length and then in dictionary order",
      search: () => searchSameSuffix((word, other) => [word, other]),
      repair: {
        says: "It cannot tell w(x, x) from w(x′, x), nor w(x′, x′) from w(x, x′). The count of errors is the same.",
        search: () => searchSameSuffix((word, other) => [other, word]),
      },
    },
    {
      target: "proof",
      asserts:
        "On the repaired texts, every deterministic algorithm of s bits errs with probability 1/2^(s+2) or more.",
      evidence: "enumerated",
      over: "every map from x to states, for s = 0, 1, 2, at n = 11,400 and E = 0.49n",
      search: (effort) =>
        firstFailure(range(0, sized(effort, 1, 2)), (bits) => errorRateFault(equalityText, bits)),
    },
    {
      target: "proof",
      asserts:
        "Every allowed answer on the repaired text tells whether x = y, also after Lemma 6.2's morphism, and so " +
        "do the engines' answers.",
      evidence: "enumerated",
      over: "all binary x and y of 1 or 2 letters, at n = 120, with E = 40 and with ratio 3",
      search: (effort) =>
        firstFailure(
          instances(sized(effort, 1, 2)),
          (instance) => faultOnEitherAlphabet(instance) ?? faultOnEngines(instance),
        ),
    },
  ],
  survives: "The lemma and its proof stand, once the two misprints are corrected.",
  unsettled: "The paper's own argument for all n. Coq proves the bound by another.",
  theorems: {
    lower_bound_logarithmic: ["the statement, by an argument of our own", "log n / 6 bits, from n = 2^24 on"],
  },
  code: ["proofs-notes/audit/section6/logarithmic.ts", "fuzz/cases/families/hard/constructions.ts"],
};
