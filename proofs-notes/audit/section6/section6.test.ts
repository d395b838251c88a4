import { describe, expect, test } from "vitest";
import { additive, multiplicative } from "../../../core/guarantee.js";
import { toSymbols } from "../../../core/mode.js";
import { toBinary } from "../../../fuzz/cases/families/hard/constructions.js";
import { isPalindrome, longestByBruteForce } from "../../../oracle/brute-force.js";
import { runClaim } from "../run.js";
import { words } from "../search.js";
import { searchShortInput } from "./additive.js";
import { faultInLengths, printed } from "./additive-reduction.js";
import { amplificationFault } from "./exact.js";
import { fewestErrors } from "./fooling.js";
import { SECTION_6_CLAIMS } from "./index.js";
import { equalityTest } from "./las-vegas.js";
import { locate } from "./locator.js";
import { errorRateFault, printedText } from "./logarithmic.js";
import * as midPalin from "./mid-palin.js";
import { steepInputs } from "./multiplicative.js";
import { estimateFault, Padding } from "./multiplicative-reduction.js";
import { searchLongPalindrome } from "./nu.js";
import { largestRadius, longestLength, middleRadius } from "./radius.js";
import { allowedAnswers, faultOnAllowedAnswers, faultOnEngines } from "./reduction.js";
import { minimaxFault } from "./yao.js";

const COUNTEREXAMPLES = {
  6.1: [],
  6.2: ["w = 121 rules out", "h(1) = 1101001011 has 10 symbols, not 8"],
  nu: [],
  6.3: [],
  6.4: [
    "aaaa and bbab",
    "2 bits of the first half errs on 0 of the 48",
    "9 bits, fewer than 10, and err on 0 of",
    "where the proof demands 256, 1024, and err on none of 40",
  ],
  6.5: ["10aa10 has radius 1, not 3", "aa and ab"],
  6.6: ["E = 2, x = aa", "E = 3, x = aa", "x = abab has radius 0", "n = 100, E = 49"],
  6.7: ["194 symbols", "is 97, not 96"],
};

test.each(SECTION_6_CLAIMS)("$id has its recorded verdict and counterexamples", (claim) => {
  const { drift, checks, changesAnswers } = runClaim(claim, "quick");
  expect([drift, changesAnswers]).toEqual([[], false]);
  expect(checks.flatMap(({ counterexample }) => counterexample ?? [])).toEqual(
    COUNTEREXAMPLES[claim.id].map((part) => expect.stringContaining(part)),
  );
});

test("growing palindromes from their centres agrees with the definition", () => {
  for (const word of words("ab", 0, 8)) {
    expect(longestLength(word)).toBe(longestByBruteForce(toSymbols("any", word), "any").length);
    expect(2 * largestRadius(word)).toBe(longestByBruteForce(toSymbols("even", word), "even").length);
  }
});

test("two sums solve the whole printed distribution of Lemma 6.4, and not the repaired one", () => {
  const errors = (hardText) =>
    [...midPalin.distribution(hardText, "abc", 5)].filter(
      (text) => locate(text, 10).radius !== middleRadius(text),
    );
  expect(errors(midPalin.printedText)).toEqual([]);
  expect(errors(midPalin.repairedText)).not.toEqual([]);
});

test("the definition of a palindrome alone refutes the strict reading of Lemma 6.2", () => {
  const has = (word, length) =>
    [...word.slice(length - 1)].some((_, start) =>
      isPalindrome(toSymbols("any", word), "any", start, start + length),
    );
  expect(has("121", 2)).toBe(false);
  expect(has(toBinary("121", "12"), 2 * 10)).toBe(true);
});

test("on the steep paddings the engines fall short, so that decoding has work to do", () => {
  const exactOnly = [...steepInputs(100, 1)].map((instance) =>
    faultOnEngines({ ...instance, decode: (radius) => radius, expected: largestRadius(instance.text) }),
  );
  expect(exactOnly).toContainEqual(expect.stringContaining("engine's answer"));
});

test("the allowed answers reach down exactly as far as the guarantee", () => {
  const text = "a".repeat(20);
  expect(allowedAnswers({ text, guarantee: additive(3) })).toEqual({ least: 7, most: 10 });
  expect(allowedAnswers({ text, guarantee: additive(30) })).toEqual({ least: 0, most: 10 });
  expect(allowedAnswers({ text, guarantee: multiplicative(2) })).toEqual({ least: 4, most: 10 });
});

test("testing three words for equality takes three states", () => {
  const trials = [..."abc"].flatMap((prefix) =>
    [..."abc"].map((suffix) => {
      const equal = Number(prefix === suffix);
      return { prefix, suffix, allowed: { least: equal, most: equal } };
    }),
  );
  expect([1, 2, 3].map((states) => fewestErrors(trials, states))).toEqual([3, 2, 0]);
});

describe("each check that passes can fail", () => {
  test("Yao's inequality, on weights that are no distribution", () => {
    expect(minimaxFault([1, 1, 1, 1], [1, 1], [2, 2])).toContain("0.5, below 1");
  });

  test("the palindromes of ν, with a constant below 3", () => {
    expect(searchLongPalindrome(2.9, 10_000).counterexample).toContain("has a palindrome of length");
  });

  test("the Las Vegas argument, where n is too small", () => {
    expect(faultOnAllowedAnswers(equalityTest("a", "b", 48))).toContain("decoded as 1");
  });

  test("the amplification, with a third of the copies", () => {
    expect(amplificationFault(100, 256, 2)).toContain("too few");
  });

  test("the error rate, on the printed texts", () => {
    expect(errorRateFault(printedText, 1)).toBe("1 bits err on 0 of 16 inputs");
  });

  test("the engines' answers, on the printed padding for odd E", () => {
    expect(faultOnEngines(printed("aa", 3))).toContain("engine's answer 1 is decoded as 0");
  });

  test("the reduction in lengths, with one zero too few", () => {
    expect(faultInLengths("ab", 3, 2)).toContain("the allowed length 2 is decoded wrongly");
  });

  test("the multiplicative reduction, with too short an innermost gap", () => {
    expect(faultOnAllowedAnswers(new Padding(400, 3, 0).instance("aaabaa"))).toContain(
      "but the right value is 0",
    );
  });

  test("the input's length, up to n = 100", () => {
    expect(searchShortInput(100).counterexample).toBe("n = 100, E = 49");
  });

  test("the multiplicative estimates, below the range of ε", () => {
    expect(estimateFault(new Padding(100, 8))).toContain("k = 1");
  });
});
