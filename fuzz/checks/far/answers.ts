// This file works out what an engine must answer on a text that is never written out, from the list of its palindromes
// and the definition of a landmark. No symbol is read, so position 2^40 costs no more than position 40.

import type { Scheme } from "../../../core/scheme.js";
import { type Span, span } from "../../../core/span.js";
import { aliveAt, type PalindromeGroup, roundUp } from "../../cases/far/palindromes.js";

/** A multiple of `gap`, which is a power of the base, is a landmark while it is less than this far back. */
export function reachOf({ base, size, top }: Scheme, gap: number): number {
  return top < Infinity && gap >= base ** top ? Infinity : size * gap;
}

/** The gap of the lowest level that holds the start of a palindrome of this length. */
export function gapFor(scheme: Scheme, length: number): number {
  let gap = 1;
  while (reachOf(scheme, gap) <= length) gap *= scheme.base;
  return gap;
}

/** On a binary scheme: the first landmark from `from` on at which a palindrome starts that ends at `now`. */
export function firstStart(
  groups: readonly PalindromeGroup[],
  scheme: Scheme,
  now: number,
  from = 0,
): number {
  let best = now;
  for (const group of groups) {
    const [least, most] = aliveAt(group, now);
    // The group's starts that are multiples of the gap: `start`, and every `stride` from there.
    let start = roundUp(Math.max(least - now, from), group.step, least - now);
    let stride = group.step;
    for (let gap = 1; start <= most - now && start < best; gap *= 2) {
      const inReach = roundUp(Math.max(start, now + 1 - reachOf(scheme, gap)), stride, start);
      if (inReach <= most - now) best = Math.min(best, inReach);
      const isStartOdd = !Number.isInteger(start / gap / 2);
      const isStrideOdd = !Number.isInteger(stride / gap / 2);
      if (isStartOdd && !isStrideOdd) break;
      if (isStartOdd) start += stride;
      if (isStrideOdd) stride *= 2;
    }
  }
  return best;
}

function beats(start: number, length: number, best: Span): boolean {
  return length > best.length || (length === best.length && start < best.start);
}

/** Tries only the starts at which a later centre comes within reach, and only while they can win. */
function improve(rival: Span, group: PalindromeGroup, gap: number, longest: number, right: number): Span {
  let best = rival;
  for (let start = roundUp(group.left, gap); beats(start, Math.min(right - start, longest), best); ) {
    const limit = Math.min(group.last, start + Math.min(right, start + longest));
    const next = Math.max(group.first, roundUp(limit + 1, group.step, group.first));
    const end = next - group.step - start;
    if (next > group.first && beats(start, end - start, best)) best = span(start, end);
    if (next > group.last) break;
    start = roundUp(Math.max(start + gap, next - right, (next - longest) / 2), gap);
  }
  return best;
}

/** The earliest longest palindrome within `now` symbols whose start was a landmark when it ended. */
export function longestAt(groups: readonly PalindromeGroup[], scheme: Scheme, now: number): Span {
  const coarsest = gapFor(scheme, now);
  let best = span(0, 0);
  for (const group of groups) {
    // Coarse levels first: what they find cuts the finer searches short.
    for (let gap = coarsest; gap >= 1; gap /= scheme.base) {
      const reach = reachOf(scheme, gap);
      if (reach <= best.length) break;
      best = improve(best, group, gap, Math.min(group.longest, reach - 1), Math.min(group.right, now));
    }
  }
  return best;
}
