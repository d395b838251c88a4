// This file works out how large each of the kernel's rings, which are cyclic arrays, must be for a stream of a given
// length.

import type { Scheme } from "../../core/scheme.js";
import { BRICK, BRICK_BITS, CHECKPOINT_BYTES, MAX_GAP_BITS, PLANES, SEAM_BYTES } from "./constants.js";

/** A cyclic array in which position p has slot (p >> shift) & mask. */
export interface RingLayout {
  readonly bytes: number;
  readonly mask: number;
  readonly shift: number;
}

/** Besides `nearReach`, the window holds the rest of the oldest brick, the brick that is being read, and one vector. */
export const WINDOW_MARGIN = 3 * BRICK;

export function topGap({ base, top }: Scheme): number {
  // A power with an infinite exponent is slow, and each new engine asks several times.
  return top >= MAX_GAP_BITS ? 2 ** MAX_GAP_BITS : Math.min(base ** top, 2 ** MAX_GAP_BITS);
}

/**
 * How far back a landmark can lie between two checkpoints. That is as far as the levels with gaps below a brick
 * reach.
 */
export function nearReach(scheme: Scheme): number {
  return topGap(scheme) < BRICK ? 2 ** MAX_GAP_BITS : (scheme.size * BRICK) / 2;
}

/** The default scheme gives exact answers up to this length. Even the smallest window holds that many symbols. */
const LEAST_CERTAIN_LENGTH = 399;

/**
 * Up to this length an answer is confirmed symbol by symbol. It covers every answer that `atMost` calls exact on
 * level 0.
 */
export function certainLength(scheme: Scheme): number {
  return Math.max(scheme.size - 3, LEAST_CERTAIN_LENGTH);
}

function powerOfTwoFrom(least: number): number {
  return 2 ** Math.ceil(Math.log2(least));
}

/**
 * Plans the planes of the window, and then the checkpoints of each level, for up to `horizon` symbols, which must be
 * a power of two. A ring wraps around only once it has its final size. Until then it can be resized with its entries
 * left in their slots.
 */
export function planRings(scheme: Scheme, horizon: number, planes: number): RingLayout[] {
  const rings: RingLayout[] = [];
  const window = Math.min(horizon, powerOfTwoFrom(nearReach(scheme) + WINDOW_MARGIN));
  for (let plane = 0; plane < PLANES; plane++) {
    rings.push({ bytes: plane < planes ? window + SEAM_BYTES : 0, mask: window - 1, shift: 0 });
  }
  // A level below the top stores only the odd multiples of its gap, and the one that is being written.
  const fullLevel = powerOfTwoFrom(scheme.size / 2 + 1);
  let level = BRICK_BITS;
  for (let gap = BRICK; gap < topGap(scheme); gap *= 2) {
    const slots = Math.min(fullLevel, Math.floor((horizon + gap) / (2 * gap)));
    rings.push({ bytes: slots * CHECKPOINT_BYTES, mask: fullLevel - 1, shift: ++level });
  }
  rings.push({ bytes: (Math.floor(horizon / 2 ** level) + 1) * CHECKPOINT_BYTES, mask: -1, shift: level });
  return rings;
}
