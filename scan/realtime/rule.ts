// This file applies the real-time rule in plain TypeScript. The kernel in `assembly/` must give the same results.
//
//           y       y+g                               h−g       h
//           |--------|=================================|--------|
//                     found g symbols ago
//
// Let [y, h) be a palindrome, and let the next landmark lie g further on. Then [y+g, h−g) is a palindrome from a
// landmark too, and it was found g symbols ago. So [y, h) beats the longest so far by at most 2g, the slack, and
// of all the landmarks that the basic algorithm tests, at most 4 can matter.

import type { Scheme } from "../../core/scheme.js";
import { type Span, span } from "../../core/span.js";

/** The gap of the lowest level whose last `count` landmarks reach further back than `distance`. */
function gapAt({ base, top }: Scheme, count: number, distance: number): number {
  let gap = 1;
  for (let level = 0; level < top && distance >= count * gap; level++) gap *= base;
  return gap;
}

/** The last landmark at or before `position`, after `now` symbols. */
function landmarkUpTo(scheme: Scheme, position: number, now: number): number {
  const excess = position % gapAt(scheme, scheme.size, now - position);
  // Rounding down can carry a position beyond its level's reach, and so to a wider gap.
  return excess > 0 ? landmarkUpTo(scheme, position - excess, now) : position;
}

/** The starts that are worth a test after `now` symbols, from left to right. */
export function candidates(scheme: Scheme, longest: number, now: number): number[] {
  const slack = 2 * gapAt(scheme, scheme.size - 2, longest);
  const oldest = Math.max(0, now - longest - slack);
  const starts: number[] = [];
  let start = landmarkUpTo(scheme, now - longest - 1, now);
  for (; start >= oldest; start = landmarkUpTo(scheme, start - 1, now)) starts.unshift(start);
  return starts;
}

/** The longest palindrome after `now` symbols, given the longest one symbol earlier. */
export function applyRule(
  scheme: Scheme,
  longest: Span,
  now: number,
  isPalindrome: (start: number, end: number) => boolean,
): Span {
  const start = candidates(scheme, longest.length, now).find((start) => isPalindrome(start, now));
  return start === undefined ? longest : span(start, now);
}
