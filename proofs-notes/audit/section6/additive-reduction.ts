// Builds Theorem 6.6's reduction, in which zeros between the letters turn an error of E into an exact answer.

import { additive } from "../../../core/guarantee.js";
import { padEvenly } from "../../../fuzz/cases/families/hard/constructions.js";
import { nest, range, words, wordsOfLength } from "../search.js";
import { largestRadius, longestLength } from "./radius.js";
import type { Instance } from "./reduction.js";

export type Reduction = (word: string, error: number) => Instance;

export const printed: Reduction = (word, error) => ({
  label: `E = ${error}, x = ${word}`,
  text: padEvenly(word, error),
  guarantee: additive(error),
  decode: (radius) => Math.floor(radius / (error + 1)),
  expected: largestRadius(word),
});

/** The printed padding in the terms of the introduction, where answers and errors are lengths, odd or even. */
export function faultInLengths(word: string, error: number, zeros = error): string | false {
  const most = longestLength(padEvenly(word, zeros));
  const wrong = [...range(most - error, most)].find(
    (answer) => Math.floor(answer / (zeros + 1)) !== longestLength(word),
  );
  return wrong !== undefined && `E = ${error}, x = ${word}: the allowed length ${wrong} is decoded wrongly`;
}

/** The printed reduction, with as many zeros as the error allows in length. */
export const repaired: Reduction = (word, error) => ({
  ...printed(word, 2 * error),
  label: `E = ${error}, x = ${word}`,
  guarantee: additive(error),
});

/** The inputs come in the order of E, then of the length of x, then of the dictionary. */
export function* instances(
  reduce: Reduction,
  errors: Iterable<number>,
  longest: number,
  alphabet = "ab",
): Generator<Instance> {
  for (const [error, word] of nest(errors, () => words(alphabet, 1, longest))) yield reduce(word, error);
}

export function* evenLengthInstances(reduce: Reduction, longest: number): Generator<Instance> {
  for (const error of [2, 3, 4]) {
    for (const length of range(2, longest, 2)) {
      for (const word of wordsOfLength("ab", length)) yield reduce(word, error);
    }
  }
}
