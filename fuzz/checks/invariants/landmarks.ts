// This file lists the landmarks of a step in order, from their definition alone. It shares no code with any engine.

import type { Scheme } from "../../../core/scheme.js";

/** Goes through the landmarks of one step from left to right, in amortised O(1) time each. */
export class LandmarkCursor {
  private now = 0;
  /** The gap of the lowest level that reaches the current position, and where the level below it begins. */
  private gap = 1;
  private finerFrom = 0;

  constructor(private readonly scheme: Scheme) {}

  /** Begins at step `now`, and gives the first landmark from `position` on. */
  first(position: number, now: number): number {
    const { base, size, top } = this.scheme;
    let gap = 1;
    for (let level = 0; level < top && now - position >= size * gap; level++) gap *= base;
    this.now = now;
    this.enter(gap);
    return this.settle(Math.ceil(position / gap) * gap);
  }

  /** Gives the landmark after the one last given. There are no more once this passes `now`. */
  after(landmark: number): number {
    return this.settle(landmark + this.gap);
  }

  private settle(multiple: number): number {
    let position = multiple;
    while (position >= this.finerFrom) {
      const from = this.finerFrom;
      this.enter(this.gap / this.scheme.base);
      position = Math.ceil(from / this.gap) * this.gap;
    }
    return position;
  }

  private enter(gap: number): void {
    this.gap = gap;
    this.finerFrom = gap === 1 ? Infinity : this.now + 1 - (this.scheme.size * gap) / this.scheme.base;
  }
}

/** Lists the centres from `from` on whose mirrors are landmarks. The scheme must have base 2. */
export class DueCentres {
  /** The first `count` entries, in order, are those of the last `list`. */
  readonly centres: number[] = [];
  private readonly cursor: LandmarkCursor;

  constructor(private readonly scheme: Scheme) {
    this.cursor = new LandmarkCursor(scheme);
  }

  list(from: number, now: number): number {
    const { cursor, centres, scheme } = this;
    // An odd step has odd mirrors, and only level 0 holds those.
    const oldest = now % 2 === 1 && scheme.top > 0 ? now - scheme.size : 0;
    let count = 0;
    for (let mirror = cursor.first(Math.max(0, oldest, 2 * from - now), now); mirror < now; ) {
      if (((mirror + now) & 1) === 0) centres[count++] = (mirror + now) >> 1;
      mirror = cursor.after(mirror);
    }
    return count;
  }
}
