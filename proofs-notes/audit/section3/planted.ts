// Holds a choice of landmarks to its promise, on texts whose letters all differ but for one palindrome.
// Other palindromes can only raise an answer, so these texts are the worst case of every scheme.

import type { SearchOutcome } from "../claim.js";
import { answerOnPlanted, answers, basicSuffixes } from "../printed/basic.js";
import type { Keeps } from "../printed/landmarks.js";
import { firstFailure, nest, range } from "../search.js";
import { freestText, longestPalindrome } from "../strings.js";

export interface LandmarkChoice {
  readonly name: string;
  /** The landmarks for a text of this length. */
  readonly keeps: (textLength: number) => Keeps;
  readonly allows: (answer: number, trueLength: number) => boolean;
}

/** The palindrome is T[start + 1..end], and the text ends with it. */
type PlantedSpan = readonly [end: number, start: number];

export const PLANTED = "texts that end in their only palindrome, by length up to 250, then by its place";

export function places(longest: number): Iterable<PlantedSpan> {
  return nest(range(2, longest), (end) => range(end % 2, end - 2, 2));
}

export function plantedText([end, start]: PlantedSpan): string {
  return freestText(end, [(start + end) / 2 + 1], () => (end - start) / 2);
}

export function searchPlanted(
  schemes: readonly LandmarkChoice[],
  tried: Iterable<PlantedSpan>,
): SearchOutcome {
  return firstFailure(
    nest(tried, () => schemes),
    ([[end, start], { name, keeps, allows }]) => {
      if (allows(answerOnPlanted(start, end, keeps(end)), end - start)) return false;
      // The figures that are reported come from the text itself, by brute force.
      const text = plantedText([end, start]);
      const answer = answers(basicSuffixes(text, keeps(end)))[end];
      const shown = /^[a-z]+$/.test(text) ? `T = ${text}` : `the palindrome T[${start + 1}..${end}]`;
      return `${shown} (${name}): the answer is ${answer}, and the true length ${longestPalindrome(text, "even")}`;
    },
  );
}
