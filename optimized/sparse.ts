// This file describes a segment by a list of at most 4 centres (section 4). Every other centre of the segment is dead.

import { removeAt } from "./short-list.js";
import type { Sketch } from "./sketch.js";

export class SparseSegment {
  constructor(
    readonly start: number,
    readonly size: number,
    /** Some of these may have died since they were last tested. */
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

  /** Tests each centre whose mirror is a landmark, and drops those that turn out to be dead. */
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
  // Such a centre can never be tested again. If it stayed on the list, as in the paper, a merge would take it for a
  // live one (Lemma 4.4).
  if (mirror < 0) return false;
  return !sketch.landmarks.isLandmark(mirror, sketch.now) || sketch.runProcess(centre);
}
