// A sparse description (section 4): a list of at most 4 centres. Every other centre of the segment is dead.

import { removeAt } from "./short-list.js";
import type { Sketch } from "./sketch.js";

export class SparseSegment {
  constructor(
    readonly start: number,
    readonly size: number,
    /** They may have died unnoticed since they last ran. */
    readonly centres: number[],
  ) {}

  get kind(): "sparse" {
    return "sparse";
  }

  get isEmpty(): boolean {
    return this.centres.length === 0;
  }

  get words(): number {
    return 2 + this.centres.length;
  }

  /** Runs each centre whose mirror is a landmark, and drops those that are found dead. */
  run(sketch: Sketch): void {
    const { centres } = this;
    for (let index = centres.length - 1; index >= 0; index--) {
      sketch.meter.ops++;
      if (!survives(centres[index], sketch)) removeAt(centres, index);
    }
  }
}

function survives(centre: number, sketch: Sketch): boolean {
  const mirror = sketch.mirror(centre);
  // Such a centre can never run again. Kept, as in the paper, it would break the premise of Lemma 4.4.
  if (mirror < 0) return false;
  return !sketch.landmarks.isLandmark(mirror, sketch.now) || sketch.runProcess(centre);
}
