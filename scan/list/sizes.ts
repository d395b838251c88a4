// This file holds the sizes that tests lower, so that a text of a few hundred symbols reaches every path.

import { INTAKE, MAX_ARM, STRETCH } from "./constants.js";
import type { Helper } from "./threads/job.js";

export interface ListSizes {
  readonly maxArm: number;
  /** How many symbols are taken at once. The archive's pages and the number of samples shrink with it. */
  readonly intake: number;
  /** From 2^`shortBits` pairs on, a comparison is long enough for the kernel. The shortest seed shrinks with it. */
  readonly shortBits: number;
  /** If given, the sieve and the seeds simply take turns, each for about this many places. */
  readonly turn?: number;
  /** If given, only these bits of a hash count, so that hashes collide. */
  readonly hashMask?: number;
  /** If given, it supplies the helpers in the place of real threads. */
  readonly openHelpers?: (count: number) => Helper[];
}

export const REAL_SIZES: ListSizes = { maxArm: MAX_ARM, intake: INTAKE, shortBits: 6 };

/** The most places that one call of the sieve takes. */
export function longestStretchOf({ turn = STRETCH }: ListSizes): number {
  return Math.min(turn, STRETCH);
}
