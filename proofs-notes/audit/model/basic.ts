// The basic algorithm of section 3, comparing letters where the paper compares fingerprints.

import { radius } from "../strings.js";
import { type Keeps, mirror } from "./landmarks.js";

/** At index h, the length of the longest palindrome that is found at step h. */
export function basicSuffixes(text: string, keeps: Keeps): number[] {
  const suffixes = new Array<number>(text.length + 1).fill(0);
  for (let centre = 2; centre <= text.length; centre++) {
    for (let now = centre + radius(text, centre) - 1; now >= centre; now--) {
      const start = mirror(centre, now);
      if (now - start > suffixes[now] && keeps(start, now)) suffixes[now] = now - start;
    }
  }
  return suffixes;
}

/** At index h, the answer after T[h]: the longest found so far. */
export function answers(suffixes: readonly number[]): number[] {
  let longest = 0;
  return suffixes.map((length) => {
    longest = Math.max(longest, length);
    return longest;
  });
}

/** The answer on a text whose letters all differ but for the palindrome T[start + 1..end]. */
export function answerOnPlanted(start: number, end: number, keeps: Keeps): number {
  let trimmed = 0;
  while (start + 2 * trimmed < end && !keeps(start + trimmed, end - trimmed)) trimmed++;
  return end - start - 2 * trimmed;
}
