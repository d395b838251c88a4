// Theorem 6.6's reduction: zeros between the letters turn an error of E into an exact answer.

import { additive } from "../../../core/guarantee.js";
import { padEvenly, padMiddle } from "../../../fuzz/families/hard/constructions.js";
import { nest, range, words, wordsOfLength } from "../search.js";
import { largestRadius, longestLength, middleRadius } from "./radius.js";
import type { Instance } from "./reduction.js";

export type Reduction = (word: string, error: number) => Instance;

export const printed: Reduction = (word, error) => ({
  label: `E = ${error}, x = ${word}`,
  text: padEvenly(word, error),
  guarantee: additive(error),
  decode: (radius) => Math.floor(radius / (error + 1)),
  expected: largestRadius(word),
});

/** The printed reduction, if E is an error in length. */
export const printedInLength: Reduction = (word, error) => ({
  ...printed(word, error),
  guarantee: additive(error / 2),
});

/** The printed padding in the introduction's model: answers and errors are lengths, odd or even. */
export function faultInLengths(word: string, error: number, zeros = error): string | false {
  const most = longestLength(padEvenly(word, zeros));
  const wrong = [...range(most - error, most)].find(
    (answer) => Math.floor(answer / (zeros + 1)) !== longestLength(word),
  );
  return wrong !== undefined && `E = ${error}, x = ${word}: the allowed length ${wrong} is decoded wrongly`;
}

/** A radius r becomes r·(zeros + 1) + zeros/2, so the answer is within zeros/2 of r·(zeros + 1). */
export const repaired: Reduction = (word, error) => {
  const zeros = error + (error % 2);
  return {
    ...printed(word, error),
    text: padEvenly(word, zeros),
    decode: (radius) => Math.round(radius / (zeros + 1)),
  };
};

/** Lemma 6.4's padding comes first, with $ in place of its 0. It leaves no long odd palindrome. */
export const repairedFromMiddle: Reduction = (word, error) => {
  const { text, decode } = repaired(padMiddle(word).replaceAll("0", "$"), error);
  return {
    ...printed(word, error),
    text,
    decode: (radius) => decode(radius) - word.length / 2 - 1,
    expected: middleRadius(word),
  };
};

/** By E, then by the length of x, then in dictionary order. */
export function* instances(
  reduce: Reduction,
  errors: Iterable<number>,
  longest: number,
): Generator<Instance> {
  for (const [error, word] of nest(errors, () => words("ab", 1, longest))) yield reduce(word, error);
}

export function* evenLengthInstances(reduce: Reduction, longest: number): Generator<Instance> {
  for (const error of [2, 3, 4]) {
    for (const length of range(2, longest, 2)) {
      for (const word of wordsOfLength("ab", length)) yield reduce(word, error);
    }
  }
}
