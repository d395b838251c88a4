// This file chooses how long a seed is, and how far apart the left seeds are sampled.
//
// K mismatches cut the first A pairs of a hit into K + 1 parts, so one part has at least ⌊A / (K + 1)⌋ pairs that all
// match. If `length` + `stride` − 1 is no more than that, the part holds a whole seed whose left end was sampled.

import type { FullQuery } from "../options.js";
import type { ListSizes } from "../sizes.js";

export interface SeedShape {
  /** The pairs of one seed. */
  readonly length: number;
  /** One left seed is kept for every so many places. */
  readonly stride: number;
  /** A hit starts at most this many pairs further in than its seed. */
  readonly lag: number;
  /** How many symbols before a left seed's end decide, with the `lag` + 1 after it, which candidates it gives. */
  readonly context: number;
}

export function exactRunOf({ minArm, mismatches }: Pick<FullQuery, "minArm" | "mismatches">): number {
  return Math.floor(minArm / (mismatches + 1));
}

export function seedShapeOf(query: FullQuery, sizes: ListSizes): SeedShape {
  const exactRun = exactRunOf(query);
  // A seed that is the whole shortest arm finds only hits. A shorter one needs the symbols around it checked too.
  const isChecked = query.mismatches > 0 || query.wobble;
  const context = isChecked ? query.minArm : 0;
  const shortest = Math.min(exactRun, Math.max(1, 4 * sizes.shortBits, Math.ceil(exactRun / 3)));
  // Long seeds seldom match by chance. But many samples take memory, and each may have its context read.
  const wanted = Math.max(Math.ceil(query.maxLoop / (2 * sizes.intake)), isChecked ? exactRun >> 2 : 0, 1);
  const stride = Math.min(wanted, exactRun - shortest + 1);
  const length = exactRun - stride + 1;
  return { length, stride, lag: query.minArm - length, context };
}
