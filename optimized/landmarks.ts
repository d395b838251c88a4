// Landmarks (section 2) and ghost landmarks (section 5), with O(1) writes and lookups.
// The highest level that divides a position keeps it longest, so it is stored there and nowhere else.

import type { Scheme } from "../core/scheme.js";
import { powerOfTwo, trailingZeros } from "./arithmetic.js";
import { GHOST_FACTOR } from "./constants.js";
import type { Prefix } from "./fingerprints.js";
import { Ring } from "./ring.js";

export class Landmarks {
  private readonly rings: Ring[] = [];

  constructor(
    private readonly scheme: Scheme,
    private readonly origin: Prefix,
  ) {}

  /** Points `slot` at the place for a new position's fingerprint. Positions must come in order, from 1. */
  claim(position: number, slot: Prefix): Prefix {
    const level = this.highestLevel(position);
    this.rings[level] ??= this.openLevel(level);
    const ring = this.rings[level];
    ring.advance(position);
    return ring.locate(position, slot);
  }

  /** The fingerprint of a landmark or ghost; it may use `slot` to point at it. */
  find(position: number, slot: Prefix): Prefix {
    return position === 0 ? this.origin : this.rings[this.highestLevel(position)].locate(position, slot);
  }

  /** How many fingerprints are held. Position 0 always is. */
  count(): number {
    return this.rings.reduce((sum, ring) => sum + ring.filled, 1);
  }

  isLandmark(position: number, now: number): boolean {
    const distance = now - position;
    return distance < this.scheme.size || distance < this.reach(this.highestLevel(position));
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
    if (level === this.scheme.top) return new Ring(gap, Infinity);
    // Only the odd multiples live here: the even ones are on the levels above.
    return new Ring(2 * gap, (GHOST_FACTOR * this.scheme.size) / 2);
  }
}
