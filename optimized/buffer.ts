// This file keeps the centres of a dense segment that passed their test most recently, newest first (Lemma 4.5).
//
// The paper stores their radii too. That is not needed here: every success in a segment's life has a radius of at
// least twice the segment's size (see `testedLengths`), and that is all that a merge needs to know.

import { BUFFER_SIZE } from "./constants.js";
import type { Meter } from "./meter.js";

export class SuccessBuffer {
  readonly centres: number[] = [];

  /** While the buffer is not full, it holds every centre that has succeeded. */
  get isFull(): boolean {
    return this.centres.length === BUFFER_SIZE;
  }

  /** Moves `centre` to the front. If it is new and there is no room, the oldest falls out. */
  add(centre: number, meter: Meter): void {
    meter.ops++;
    const { centres } = this;
    let carried = centre;
    for (let index = 0; index < centres.length; index++) {
      const displaced = centres[index];
      centres[index] = carried;
      if (displaced === centre) return;
      carried = displaced;
    }
    if (!this.isFull) centres.push(carried);
  }
}
