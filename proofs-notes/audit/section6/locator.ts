// Runs an algorithm of O(log n + log |Σ|) bits that is always right on the printed distribution of Lemma 6.4.

import { Dice } from "../../../fuzz/cases/families/dice.js";
import type { SearchOutcome } from "../claim.js";
import { range } from "../search.js";
import { middleRadius } from "./radius.js";

const FIRST_LETTER = 97;

export function bitsFor(largest: number): number {
  return largest.toString(2).length;
}

/**
 * Adds the first half and subtracts the second, once plainly and once weighted by the distance from the nearer
 * end. Mirrored letters cancel, so a lone mismatch of d at place k leaves d and k·d.
 */
export function locate(letters: Iterable<string>, length: number): { radius: number; bits: number } {
  let [read, sum, weighted] = [0, 0, 0];
  // These two only measure the algorithm's memory.
  let [largestSum, largestWeighted] = [0, 0];
  for (const letter of letters) {
    read++;
    const value = (letter.charCodeAt(0) - FIRST_LETTER) * (2 * read <= length ? 1 : -1);
    sum += value;
    weighted += value * Math.min(read, length + 1 - read);
    largestSum = Math.max(largestSum, Math.abs(sum));
    largestWeighted = Math.max(largestWeighted, Math.abs(weighted));
  }
  const signs = 2;
  return {
    radius: length / 2 - (sum === 0 ? 0 : weighted / sum),
    bits: bitsFor(read) + bitsFor(largestSum) + bitsFor(largestWeighted) + signs,
  };
}

/** The distribution fails if at every length the algorithm never errs, with less memory than the proof demands. */
export function searchLocator(
  hardText: (word: string, place: number, guess: string) => string,
  lengths: readonly number[],
  draws: number,
): SearchOutcome {
  const [dice, letterBits] = [new Dice(1), 8];
  const draw = (): string => String.fromCharCode(FIRST_LETTER + dice.below(2 ** letterBits));
  const demanded = lengths.map((length) => (length / 2) * letterBits);
  const used = lengths.map(() => 0);
  let cases = 0;
  for (const [index, length] of lengths.entries()) {
    for (const _ of range(1, draws)) {
      cases++;
      const word = Array.from({ length: length / 2 }, draw).join("");
      const text = hardText(word, dice.between(1, length / 2), draw());
      const { radius, bits } = locate(text, length);
      if (radius !== middleRadius(text) || bits >= demanded[index]) return { cases };
      used[index] = Math.max(used[index], bits);
    }
  }
  return {
    cases,
    counterexample:
      `|Σ| = ${2 ** letterBits}, n = ${lengths.join(", ")}: a counter and two sums take ${used.join(", ")} bits, ` +
      `where the proof demands ${demanded.join(", ")}, and err on none of ${cases} inputs`,
  };
}
