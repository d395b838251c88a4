// Landmarks (section 2) and ghost landmarks (section 5), with O(1) writes and lookups.
// The highest level that divides a position keeps it longest, so it is stored there and nowhere else.

import { MAX_SYMBOLS } from "../core/limits.js";
import type { Scheme } from "../core/scheme.js";
import { powerOfTwo, trailingZeros } from "./arithmetic.js";
import { GHOST_FACTOR } from "./constants.js";
import type { Prefix } from "./fingerprints.js";
import { Ring } from "./ring.js";

export class Landmarks {
  /** How many fingerprints are held. Position 0 always is. */
  count = 1;
  private readonly rings: Ring[] = [];

  constructor(
    private readonly scheme: Scheme,
    private readonly origin: Prefix,
  ) {}

  /** Positions must come in order, from 1. */
  store(position: number, prefix: Prefix): void {
    const level = this.highestLevel(position);
    this.rings[level] ??= this.openLevel(level);
    const ring = this.rings[level];
    if (ring.grows(position)) this.count++;
    ring.store(position, prefix);
  }

  /** `position` must be a landmark or a ghost. */
  load(position: number, scratch: Prefix): Prefix {
    return position === 0 ? this.origin : this.rings[this.highestLevel(position)].load(position, scratch);
  }

  isLandmark(position: number, now: number): boolean {
    return now - position < this.reach(this.highestLevel(position));
  }

  /** A multiple of 2^level is a landmark on that level while it is less than this far back. */
  reach(level: number): number {
    return level === this.scheme.top ? Infinity : this.scheme.size * powerOfTwo(level);
  }

  /** No multiple of 2^level from here on has been dropped. */
  ghostHorizon(level: number, now: number): number {
    return Math.max(0, now + 1 - GHOST_FACTOR * this.reach(level));
  }

  private highestLevel(position: number): number {
    return Math.min(trailingZeros(position), this.scheme.top);
  }

  private openLevel(level: number): Ring {
    const gap = powerOfTwo(level);
    if (level === this.scheme.top) return new Ring(gap, gap, 2 * MAX_SYMBOLS);
    // Only the odd multiples live here: the even ones are on the levels above.
    return new Ring(gap, 2 * gap, (GHOST_FACTOR * this.scheme.size) / 2);
  }
}
