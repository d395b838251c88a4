// Runs the paper's algorithm as printed, on the default reading, and lists the texts that it gets wrong.
// Code outside the audit imports this file only. It runs in a browser.

import { LimitError, OptionError } from "../../core/errors.js";
import type { Guarantee } from "../../core/guarantee.js";
import { type Variant, variantSteps } from "./printed/algorithm.js";
import { basicSteps } from "./printed/basic.js";
import {
  additiveLevels,
  type Keeps,
  type Levels,
  printedSparse,
  repairedSparse,
} from "./printed/landmarks.js";
import { DEFAULT_READING, variantOf } from "./printed/readings.js";
import { HIGHEST_TOP } from "./printed/simulation.js";
import { letter } from "./strings.js";

export { DEFAULT_READING_WITNESSES, WITNESSES, type Witness } from "./printed/witnesses.js";

/** The printed algorithm keeps the text here, and takes quadratic time on a periodic one. */
export const LONGEST_TEXT = 5000;

/** The paper's L = log E, where E is the error in radius, which is half of the error in length. */
export function levelsFor(error: number): Levels {
  const top = Math.floor(Math.log2(error / 2));
  if (top >= 0 && top <= HIGHEST_TOP) return additiveLevels(top);
  const most = 2 ** (HIGHEST_TOP + 2) - 1;
  throw new OptionError(`the printed algorithm is run for additive errors from 2 to ${most}, not ${error}`);
}

function lettersOf(symbols: Iterable<string | number>): string {
  const letters = new Map<string | number, string>();
  let text = "";
  for (const symbol of symbols) {
    if (!letters.has(symbol)) letters.set(symbol, letter(letters.size));
    text += letters.get(symbol);
    if (text.length > LONGEST_TEXT) {
      throw new LimitError(`the printed algorithm is run on at most ${LONGEST_TEXT} symbols`);
    }
  }
  return text;
}

function suffixSteps(
  text: string,
  guarantee: Guarantee,
  variant: Variant,
  sparse: (epsilon: number) => Keeps,
) {
  if (guarantee.kind === "additive") return variantSteps(text, levelsFor(guarantee.error), variant);
  if (guarantee.epsilon >= 1) return basicSteps(text, sparse(guarantee.epsilon));
  throw new OptionError(`the printed algorithm is run for ε from 1 on, not ${guarantee.epsilon}`);
}

function* longestSoFar(suffixes: Iterable<number>): Generator<number> {
  let longest = 0;
  for (const length of suffixes) {
    longest = Math.max(longest, length);
    yield longest;
  }
}

/**
 * Yields, after each symbol, the length of the longest even palindrome found. An additive guarantee runs sections
 * 4 and 5, and a multiplicative one runs the basic algorithm with the landmarks of Theorem 3.1. A text or a
 * guarantee that is not covered is refused at the call, and the steps are computed as they are asked for.
 */
export function printedSteps(symbols: Iterable<string | number>, guarantee: Guarantee): Generator<number> {
  return longestSoFar(suffixSteps(lettersOf(symbols), guarantee, variantOf(DEFAULT_READING), printedSparse));
}

/** The same as a list, in which index i holds the answer after i + 1 symbols. */
export function printedAnswers(symbols: Iterable<string | number>, guarantee: Guarantee): number[] {
  return [...printedSteps(symbols, guarantee)];
}

/** The same list for the algorithm with the audit's repairs. */
export function repairedAnswers(symbols: Iterable<string | number>, guarantee: Guarantee): number[] {
  const repaired = variantOf(DEFAULT_READING, []);
  return [...longestSoFar(suffixSteps(lettersOf(symbols), guarantee, repaired, repairedSparse))];
}
