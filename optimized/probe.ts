// This file defines how the invariants and `explain` watch a step of the engine. A probe must not change what it is
// shown.

import type { Segment } from "./merge.js";
import type { SketchProbe } from "./sketch.js";

/** Positions are those of the even stream, so in mode `any` they count each symbol twice. */
export interface Probe extends SketchProbe {
  /** Two neighbours became one. An empty half is left out, and a merge of two empty halves is not reported. */
  merged(halves: readonly Segment[], result: Segment): void;
  /** A segment is about to have its turn. What is read and tested until the next call is its doing. */
  entered?(segment: Segment): void;
  /** A step of the even stream is over. */
  stepped(): void;
}
