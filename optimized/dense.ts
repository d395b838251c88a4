// This file describes a segment that may have too many live centres to list (section 4). Such a segment has a short
// period and is symmetric around one centre, its anchor. Each of its live centres is anchor + α·period/2 for a whole
// number α ≥ 0.

import { type AssociatedLevel, associatedLevels, LEVEL_WORDS } from "./associated-level.js";
import { SuccessBuffer } from "./buffer.js";
import type { Sketch } from "./sketch.js";

export class DenseSegment {
  readonly buffer = new SuccessBuffer();
  readonly levels: readonly AssociatedLevel[];

  constructor(
    readonly start: number,
    readonly size: number,
    readonly anchor: number,
    readonly period: number,
    sketch: Sketch,
  ) {
    this.levels = associatedLevels(this, sketch);
  }

  get kind(): "dense" {
    return "dense";
  }

  get isEmpty(): boolean {
    return false;
  }

  /** The centres that are known to have succeeded, which are those in the buffer. */
  get centres(): readonly number[] {
    return this.buffer.centres;
  }

  get words(): number {
    return 4 + this.centres.length + LEVEL_WORDS * this.levels.length;
  }

  run(sketch: Sketch): void {
    for (const level of this.levels) level.simulate(sketch);
  }
}
