// This file stores the fingerprints of the landmarks (section 2), and finds any of them in O(1) time. It also stores
// ghosts (section 5), which are former landmarks that are kept a while longer.
//
// Of the levels whose gap divides a position, the highest keeps it longest. So it is stored there and nowhere else.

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

  /** Makes room for a new position's fingerprint, and points `slot` at it. Positions must come in order, from 1. */
  claim(position: number, slot: Prefix): Prefix {
    const level = this.highestLevel(position);
    this.rings[level] ??= this.openLevel(level);
    const ring = this.rings[level];
    ring.advance(position);
    return ring.locate(position, slot);
  }

  /** Gives the fingerprint of a landmark or ghost. It may use `slot` to refer to it. */
  find(position: number, slot: Prefix): Prefix {
    return position === 0 ? this.origin : this.rings[this.highestLevel(position)].locate(position, slot);
  }

  /** How many fingerprints are held, counting that of position 0, which always is. */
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

  /** The position from which every multiple of 2^level is still held, as a landmark or a ghost. */
  ghostHorizon(level: number, now: number): number {
    return Math.max(0, now + 1 - GHOST_FACTOR * this.reach(level));
  }

  private highestLevel(position: number): number {
    return Math.min(trailingZeros(position), this.scheme.top);
  }

  private openLevel(level: number): Ring {
    const gap = powerOfTwo(level);
    if (level === this.scheme.top) return new Ring(gap, Infinity);
    // Only the odd multiples of the gap are stored here, since the even ones belong to the levels above.
    return new Ring(2 * gap, (GHOST_FACTOR * this.scheme.size) / 2);
  }
}
