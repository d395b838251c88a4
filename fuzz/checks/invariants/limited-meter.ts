// This file stops a step of an optimized engine that will not end. Every loop of unfixed length counts operations, so a
// meter that throws is inside the guilty loop when it does, and the error's stack names the function.

import type { Meter } from "../../../optimized/meter.js";

/** The budget for one symbol stays below a quarter of this, up to the longest stream. */
const MOST_OPERATIONS = 100_000;

export class TooManyOperations extends Error {}

export class LimitedMeter implements Meter {
  private count = 0;

  get ops(): number {
    return this.count;
  }

  set ops(count: number) {
    if (count > MOST_OPERATIONS)
      throw new TooManyOperations(`over ${MOST_OPERATIONS} operations for one symbol`);
    this.count = count;
  }
}
