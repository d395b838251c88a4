// This file lists every palindrome of a folded text, in at most two groups for each of its zigzags. Here a
// palindrome's centre is given as start + end, which is a whole number for odd lengths too.

import { ENDLESS, type FoldedText, type Zigzag } from "./folded-text.js";

/**
 * Palindromes whose centres are evenly spaced, `step` apart from `first` to `last`. Each span around such a centre is
 * one, if it lies within [left, right) and has at most `longest` symbols.
 */
export interface PalindromeGroup {
  readonly first: number;
  readonly last: number;
  readonly step: number;
  readonly left: number;
  readonly right: number;
  readonly longest: number;
}

const SINGLE_SYMBOLS: PalindromeGroup = {
  first: 1,
  last: ENDLESS + 1,
  step: 2,
  left: 0,
  right: ENDLESS,
  longest: 1,
};

/** `from` and `to` count half symbols. A fold in the middle of a letter still leaves the whole letter in the text. */
function group(first: number, last: number, step: number, from: number, to: number): PalindromeGroup {
  const left = Math.max(0, Math.floor(from / 2));
  return { first, last, step, left, right: Math.ceil(to / 2), longest: ENDLESS };
}

/** Returns for how many halves the folds on both sides of a zigzag mirror each other. */
function symmetryAround(zigzags: readonly Zigzag[], index: number): number {
  let time = 0;
  for (let away = 1; away <= index; away++) {
    const [before, after] = [zigzags[index - away], zigzags[index + away]];
    if (before.halves !== after.halves) return time + Math.min(before.halves, after.halves);
    time += before.halves * Math.min(before.count, after.count);
    if (before.count === after.count) continue;
    const next = zigzags[before.count < after.count ? index - away - 1 : index + away + 1];
    return time + Math.min(before.halves, next?.halves ?? 0);
  }
  return time;
}

export function palindromesOf({ mode, zigzags }: FoldedText): PalindromeGroup[] {
  const groups = mode === "any" ? [SINGLE_SYMBOLS] : [];
  for (const [index, { halves, count, time }] of zigzags.slice(0, -1).entries()) {
    const end = time + halves * count;
    const before = Math.min(halves, zigzags[index - 1]?.halves ?? 0);
    const after = Math.min(halves, zigzags[index + 1].halves);
    // One letter repeated has odd palindromes too, where there is no fold.
    const step = mode === "any" && halves === 2 && time % 2 === 0 ? 1 : halves;
    groups.push(group(time, end, step, time - before, end + after));
    if (count % 2 === 1) continue;
    // Only the middle fold can outlive the periodic run.
    const [middle, beyond] = [(time + end) / 2, symmetryAround(zigzags, index)];
    groups.push(group(middle, middle, 2, time - beyond, end + beyond));
  }
  return groups;
}

/** Returns the same palindromes, in the stream that has each symbol `copies` times. */
export function stretched(groups: readonly PalindromeGroup[], copies: number): PalindromeGroup[] {
  return groups.map(({ first, last, step, left, right, longest }) => ({
    first: first * copies,
    last: last * copies,
    step: step * copies,
    left: left * copies,
    right: right * copies,
    longest: longest * copies,
  }));
}

/** Returns the least `origin` + k·`step` that is not below `value`. */
export function roundUp(value: number, step: number, origin = 0): number {
  return origin + Math.ceil((value - origin) / step) * step;
}

/** Returns the group's first and last centre whose palindrome reaches `now`. If they are out of order, none does. */
export function aliveAt(
  { first, last, step, left, right, longest }: PalindromeGroup,
  now: number,
): [number, number] {
  const least = roundUp(Math.max(first, left + now, 2 * now - longest), step, first);
  return [least, now > right ? -1 : Math.min(last, 2 * now - 1)];
}

export function isPalindrome(groups: readonly PalindromeGroup[], start: number, end: number): boolean {
  return groups.some((group) => {
    const [least, most] = aliveAt(group, end);
    return least <= start + end && start + end <= most && (start + end - least) % group.step === 0;
  });
}
