import { expect, test } from "vitest";
import { toSymbols } from "../../../core/mode.js";
import { mergingRank, mergingStart } from "../../../optimized/schedule.js";
import { longestByBruteForce } from "../../../oracle/brute-force.js";
import { subsets, words } from "../search.js";
import { places, plantedText, searchPlanted } from "../section3/planted.js";
import { withinFactor } from "../section3/schemes.js";
import { abbreviate, freestText, longestPalindrome } from "../strings.js";
import { suffixFault } from "../trials.js";
import { REPAIRED, variantSuffixes } from "./algorithm.js";
import { answerOnPlanted, answers, basicSuffixes } from "./basic.js";
import { additiveLevels, keepsOf, lastMultiples, uniformLevels } from "./landmarks.js";
import { lives } from "./partition.js";
import { DEFAULT_READING, variantOf } from "./readings.js";
import { earliestWitness } from "./witness-search.js";

const basicAnswer = (text, levels) => answers(basicSuffixes(text, keepsOf(levels))).at(-1);

test("with every landmark kept, the basic algorithm and the definitions agree", () => {
  for (const text of words("ab", 0, 8)) {
    const { length } = longestByBruteForce(toSymbols("even", text), "even");
    expect([longestPalindrome(text, "even"), basicAnswer(text, additiveLevels(0))]).toEqual([length, length]);
  }
});

test("the short cut for planted palindromes gives the answer on the text itself", () => {
  for (const levels of [additiveLevels(2, 0), uniformLevels(6)]) {
    for (const [end, start] of places(30)) {
      expect(answerOnPlanted(start, end, keepsOf(levels))).toBe(
        basicAnswer(plantedText([end, start]), levels),
      );
    }
  }
});

test("the printed partition rule has the engine's closed form", () => {
  for (const { first, size, destroyed } of lives(1000)) {
    expect([size, first - 1 - ((first - 1) % (2 * size))]).toEqual([
      2 ** mergingRank(destroyed),
      mergingStart(destroyed),
    ]);
  }
});

test("the last level alone misses a palindrome of length 6 when L = 2", () => {
  expect([basicAnswer("ababbab", additiveLevels(2, 0)), longestPalindrome("ababbab", "even")]).toEqual([
    0, 6,
  ]);
});

test("a last level rounded down finds 10 of 16 when D = 12", () => {
  expect(basicAnswer(plantedText([16, 0]), uniformLevels(12, 0))).toBe(10);
});

test("four landmarks a level are too few for ε = 1, so the repair of 3.1 needs two cases", () => {
  const scheme = withinFactor(1, () => lastMultiples(2, 4));
  expect(searchPlanted([scheme], places(40)).counterexample).toContain("the answer is");
});

test("the backwards condition on periods first shows on a^268", () => {
  const suffixes = variantSuffixes("a".repeat(268), additiveLevels(2), {
    ...REPAIRED,
    refinement: "printed",
  });
  expect(answers(suffixes).slice(-3)).toEqual([266, 266, 266]);
});

test("processes that never run spoil a description, but no answer", () => {
  for (const centres of subsets([2, 3, 4, 5, 6, 7, 8], 4)) {
    const text = freestText(2 * centres[3] - 2, centres, (centre) => centre - 1).padEnd(160, "z");
    expect(suffixFault({ text, levels: additiveLevels(0) }, { ...REPAIRED, leftEnd: "printed" })).toBe(false);
  }
});

test("texts are built and written as a reader expects", () => {
  expect(freestText(7, [3, 6], () => 2)).toBe("abbacca");
  expect(abbreviate(`c${"ab".repeat(40)}${"d".repeat(12)}eeee`)).toBe("c (ab)^40 d^12 eeee");
});

test("the search for witnesses finds the earliest one, and none where one variant is right", () => {
  const bounds = { tops: [0], wraps: [16], runs: [88, 92, 96], lastStep: 130 };
  const printed = variantOf(DEFAULT_READING);
  expect(earliestWitness([printed], bounds)).toEqual({ top: 0, wrap: 16, run: 92, step: 117 });
  expect(earliestWitness([printed, variantOf(DEFAULT_READING, [])], bounds)).toBeUndefined();
});
