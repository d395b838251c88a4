// Builds Lemma 6.4's hard texts, as printed and as repaired, and searches for algorithms that find them easy.

import { guessText, reversed } from "../../../fuzz/cases/families/hard/constructions.js";
import type { SearchOutcome } from "../claim.js";
import { firstFailure, nest, range, words, wordsOfLength } from "../search.js";
import { fewestErrors } from "./fooling.js";
import { bitsFor } from "./locator.js";
import { middleRadius } from "./radius.js";

/** The paper's w(x, k, c). */
export type HardText = (word: string, place: number, guess: string) => string;

export const printedText: HardText = (word, place, guess) =>
  word + reversed(word.slice(0, place - 1) + guess + word.slice(place));

export const repairedText: HardText = (word, place, guess) => guessText(word, place, guess, "a");

export function* distribution(hardText: HardText, alphabet: string, half: number): Generator<string> {
  for (const [word, place] of nest(wordsOfLength(alphabet, half), () => range(1, half))) {
    for (const guess of alphabet) yield hardText(word, place, guess);
  }
}

/** Two words that share a state fool an algorithm only if the same symbols follow, and the answers differ. */
export function searchFoolingPair(hardText: HardText, longest: number): SearchOutcome {
  const others = (word: string) => [...wordsOfLength("ab", word.length)].filter((other) => other !== word);
  return firstFailure(nest(words("ab", 1, longest), others), ([word, other]) => {
    const place = [...word].findLastIndex((letter, index) => letter !== other[index]) + 1;
    const [first, second] = [word, other].map((start) => hardText(start, place, word[place - 1]));
    if (first.endsWith(second.slice(word.length)) && middleRadius(first) !== middleRadius(second))
      return false;
    return `x = ${word}, x′ = ${other}, k = ${place}: the texts are ${first} and ${second}, with different second halves`;
  });
}

/** Cases are pairs of n and the alphabet. Only the states between the two halves are counted. */
export function searchBestAlgorithm(
  hardText: HardText,
  cases: readonly (readonly [number, string])[],
): SearchOutcome {
  return firstFailure(cases, ([n, alphabet]) => {
    const bits = Math.floor((n / 2) * Math.log2(alphabet.length)) - 1;
    const trials = [...distribution(hardText, alphabet, n / 2)].map((text) => {
      const radius = middleRadius(text);
      return {
        prefix: text.slice(0, n / 2),
        suffix: text.slice(n / 2),
        allowed: { least: radius, most: radius },
      };
    });
    const errors = fewestErrors(trials, 2 ** bits);
    return (
      errors * n * alphabet.length < trials.length &&
      `n = ${n}, |Σ| = ${alphabet.length}: an algorithm that keeps ${bits} bits of the first half errs on ` +
        `${errors} of the ${trials.length} inputs`
    );
  });
}

/** A Hamming code's syndrome: mirrored places cancel, which leaves the place of a lone mismatch, or 0. */
function radiusByChecksum(text: string): number {
  let checksum = 0;
  for (let read = 1; read <= text.length; read++) {
    if (text[read - 1] === "b") checksum ^= Math.min(read, text.length + 1 - read);
  }
  return text.length / 2 - checksum;
}

/** Counts all of the algorithm's memory, its position in the stream included. */
export function searchChecksum(hardText: HardText): SearchOutcome {
  return firstFailure(range(2, 20, 2), (n) => {
    const bits = bitsFor(n) + bitsFor(n / 2);
    if (bits >= n / 2) return false;
    const texts = [...distribution(hardText, "ab", n / 2)];
    const errors = texts.filter((text) => radiusByChecksum(text) !== middleRadius(text)).length;
    return (
      errors * 2 * n < texts.length &&
      `n = ${n}, |Σ| = 2: a counter and the exclusive or of the places that hold b take ${bits} bits, ` +
        `fewer than ${n / 2}, and err on ${errors} of the ${texts.length} inputs`
    );
  });
}
