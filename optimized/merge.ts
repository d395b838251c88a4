// Merging two neighbours (Lemma 4.4 and Theorem 4.6, repaired), in O(log n).
// By now each centre that a half lists or buffers has succeeded with a radius of at least the merged size.
// Those are all its live centres, unless its buffer is full (Lemma 4.5).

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

  // A full buffer may have left out live centres, so its half's own period must divide in. The paper skips
  // this when that period divides ours, which is just when it is needed.
  for (const half of halves) {
    if (half.kind === "dense" && half.buffer.isFull) period = gcd(half.period, period, meter);
  }

  // The paper anchors at the leftmost witness, and so loses the live centres to its left.
  const anchor = start + ((first - start) % (period / 2));
  return new DenseSegment(start, size, anchor, period, sketch);
}
