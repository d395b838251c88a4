// A dense description (section 4): the segment has a short period, it is symmetric around the anchor, and
// each of its live centres is anchor + α·period/2 for some α ≥ 0.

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

  /** The centres known to have succeeded. */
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
