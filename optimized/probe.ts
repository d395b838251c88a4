import type { Segment } from "./merge.js";
import type { SketchProbe } from "./sketch.js";

/**
 * Lets invariants, marks and `explain` watch a step. It cannot change one.
 * Positions are those of the even stream, so in mode `any` they count each symbol twice.
 */
export interface Probe extends SketchProbe {
  /** Two neighbours became one. An empty half is left out; two empty halves are not reported. */
  merged(halves: readonly Segment[], result: Segment): void;
  /** A segment is about to have its turn. What is read and tested until the next call is its doing. */
  entered?(segment: Segment): void;
  /** A step of the even stream is over. */
  stepped(): void;
}
