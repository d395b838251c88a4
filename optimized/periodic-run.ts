// This file finds how far a dense segment's period extends to the left and to the right (Lemmas 5.3 and 5.4). That part
// of the text is the segment's periodic run. Each end is known to within one block, and is recorded as a position that
// lies a whole number of blocks from the segment's start.

import type { Meter } from "./meter.js";
import type { Sketch } from "./sketch.js";

/** The largest count up to `limit` that `holds`. It must hold for 0, and once it fails, for no larger count. */
function largestCount(limit: number, holds: (count: number) => boolean, meter: Meter): number {
  let low = 0;
  let high = limit;
  while (low < high) {
    meter.ops++;
    const middle = Math.ceil((low + high) / 2);
    if (holds(middle)) low = middle;
    else high = middle - 1;
  }
  return low;
}

export class PeriodicRun {
  /** One block further left, the period breaks or the ghosts have run out. */
  readonly left: number;
  /** One block further right, the period breaks or the text has not arrived. */
  right: number;

  /**
   * Finds both ends by binary search, in O(log n) time. `block` must be a period of the segment that begins at
   * `start`, and a multiple of 2^level.
   */
  constructor(
    start: number,
    readonly block: number,
    level: number,
    sketch: Sketch,
  ) {
    const { now, meter } = sketch;
    const end = start + block;
    const roomLeft = Math.floor((start - sketch.landmarks.ghostHorizon(level, now)) / block);
    const roomRight = Math.floor((now - end) / block);
    const extendsLeft = (blocks: number): boolean => sketch.hasPeriod(start - blocks * block, end, block);
    const extendsRight = (blocks: number): boolean => sketch.hasPeriod(start, end + blocks * block, block);
    this.left = start - block * largestCount(roomLeft, extendsLeft, meter);
    this.right = end + block * largestCount(roomRight, extendsRight, meter);
  }

  /** Moves the right end on, with one comparison when a new block is complete. After a mismatch it stays for good. */
  follow(sketch: Sketch): void {
    const { block, right } = this;
    if (sketch.now === right + block && sketch.hasPeriod(right - block, sketch.now, block)) {
      this.right = sketch.now;
    }
  }

  /**
   * No centre left of this one succeeds (Lemmas 5.5 and 5.6). None does left of the run's true middle, and that lies
   * less than half a block from the middle of the recorded ends.
   */
  get firstHopefulCentre(): number {
    return Math.floor((this.left + this.right - this.block) / 2) + 1;
  }
}
