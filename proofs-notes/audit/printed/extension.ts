// Counts how often a word repeats to the right and to the left, by the procedures of Lemmas 5.3 and 5.4 as printed.
// A linear search stands in for each binary search. Both find the same largest count.

import { fragment, hasPeriod } from "../strings.js";

/** The word w = T[first..first + width − 1] in the text seen so far. `gap` is 2^λ, and divides `width`. */
export interface Repeat {
  readonly text: string;
  readonly first: number;
  readonly width: number;
  readonly gap: number;
}

function largest(holds: (count: number) => boolean): number {
  let count = 0;
  while (holds(count + 1)) count++;
  return count;
}

/** Whether the copy at this offset, counted in copies, is within the text and equals w. */
function isCopy({ text, first, width }: Repeat, offset: number): boolean {
  const start = first + offset * width;
  return start >= 1 && text.startsWith(fragment(text, first, first + width - 1), start - 1);
}

/** The true number of copies from `first` on. */
export function copiesRight(repeat: Repeat): number {
  return largest((count) => isCopy(repeat, count - 1));
}

/** The true number of copies before `first`. */
export function copiesLeft(repeat: Repeat): number {
  return largest((count) => isCopy(repeat, -count));
}

/** The first multiple of the gap within w, which the proofs write as 2^λ·j + 2^λ. */
function nextLandmark({ first, gap }: Repeat): number {
  return Math.ceil(first / gap) * gap;
}

/** The word that Lemma 5.3's general case counts in place of w: it starts just after the next landmark. */
export function shiftedRepeat(repeat: Repeat): Repeat {
  return { ...repeat, first: nextLandmark(repeat) + 1 };
}

/** The same, but w itself in the proof's lucky case, where w starts just after a landmark. */
export function alignedRepeat(repeat: Repeat): Repeat {
  return (repeat.first - 1) % repeat.gap === 0 ? repeat : shiftedRepeat(repeat);
}

/** What the proof of Lemma 5.4 returns, given the leftmost ghost of the level. */
export function estimateLeft(repeat: Repeat, oldestGhost: number): number {
  const { text, width } = repeat;
  const base = nextLandmark(repeat);
  // The search goes up one by one, so only the new copy needs a comparison.
  const extendsBy = (count: number): boolean =>
    base - count * width >= oldestGhost &&
    hasPeriod(fragment(text, base - count * width + 1, base - (count - 2) * width), width);
  return Math.max(0, largest(extendsBy) - 1);
}
