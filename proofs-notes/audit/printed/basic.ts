// Runs the basic algorithm of section 3. It compares letters where the paper compares fingerprints.

import { radiiOf } from "../strings.js";
import { type Keeps, mirror } from "./landmarks.js";

/** Yields, for each step from 1 on, the length of the longest palindrome that is found at that step. */
export function* basicSteps(text: string, keeps: Keeps): Generator<number> {
  const radii = radiiOf(text);
  for (let now = 1; now <= text.length; now++) {
    let centre = Math.ceil(now / 2) + 1;
    while (centre <= now && !(radii[centre] > now - centre && keeps(mirror(centre, now), now))) centre++;
    yield now - mirror(centre, now);
  }
}

/** The same as a list, in which index h holds step h. */
export function basicSuffixes(text: string, keeps: Keeps): number[] {
  return [0, ...basicSteps(text, keeps)];
}

/** At index h, the answer after T[h]: the longest found so far. */
export function answers(suffixes: readonly number[]): number[] {
  let longest = 0;
  return suffixes.map((length) => {
    longest = Math.max(longest, length);
    return longest;
  });
}

/** At index h, the length of the longest even palindrome in T[1..h]. */
export function trueLengths(text: string): number[] {
  return answers(basicSuffixes(text, () => true));
}

/** The answer on a text whose letters all differ but for the palindrome T[start + 1..end]. */
export function answerOnPlanted(start: number, end: number, keeps: Keeps): number {
  let trimmed = 0;
  while (start + 2 * trimmed < end && !keeps(start + trimmed, end - trimmed)) trimmed++;
  return end - start - 2 * trimmed;
}
