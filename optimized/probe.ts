import type { Segment } from "./merge.js";

/**
 * Lets invariants, marks and `explain` watch a step. It cannot change one.
 * Positions are those of the even stream, so in mode `any` they count each symbol twice.
 */
export interface Probe {
  /** The fingerprint stored for `position` was read. */
  read(position: number): void;
  /** The process of `centre` was run. */
  ran(centre: number, succeeded: boolean): void;
  /** Two neighbours became one. An empty half is left out; two empty halves are not reported. */
  merged(halves: readonly Segment[], result: Segment): void;
  /** A step of the even stream is over. */
  stepped(): void;
}
