// This file merges two neighbouring segments into one, in O(log n) time (Lemma 4.4 and Theorem 4.6, repaired).
//
// The centres that the two halves list or buffer are called the witnesses. By now each has succeeded with a radius of
// at least the merged size. They include every live centre of a half, unless its buffer is full (Lemma 4.5).

import { gcd } from "./arithmetic.js";
import { SPARSE_LIMIT } from "./constants.js";
import { DenseSegment } from "./dense.js";
import type { Sketch } from "./sketch.js";
import { SparseSegment } from "./sparse.js";

export type Segment = SparseSegment | DenseSegment;

/** Describes [start, start + size), given those of its halves that are not empty. */
export function merge(start: number, size: number, halves: readonly Segment[], sketch: Sketch): Segment {
  const { meter } = sketch;
  const witnesses: number[] = [];
  for (const half of halves) {
    for (const centre of half.centres) {
      meter.ops++;
      witnesses.push(centre);
    }
  }
  if (witnesses.length <= SPARSE_LIMIT) return new SparseSegment(start, size, witnesses);

  // Twice the distance between two witnesses is a period (Lemma 4.2), and so is the gcd of such periods.
  const [first] = witnesses;
  let period = 0;
  for (const centre of witnesses) period = gcd(2 * Math.abs(centre - first), period, meter);

  // A full buffer may have left out live centres, so the new period must also divide that half's own. The paper skips
  // this gcd when the half's period divides the new one, but it is needed there too.
  for (const half of halves) {
    if (half.kind === "dense" && half.buffer.isFull) period = gcd(half.period, period, meter);
  }

  // The anchor is the first centre of the segment that is in step with the witnesses. An anchor at the leftmost
  // witness, as the paper can be read, would lose the live centres to its left.
  const anchor = start + ((first - start) % (period / 2));
  return new DenseSegment(start, size, anchor, period, sketch);
}
