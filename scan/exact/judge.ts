// This file gives a span the full test, by comparing the fingerprints at its two ends. The spans that are asked about
// move on with the text, so all the tests together take time in proportion to it.

import type { Ring } from "../base/ring.js";
import { type Powers, Prefix } from "./prefix.js";

export class Judge {
  /** The work so far: tests, and symbols that were taken into a fingerprint or out of one. */
  tests = 0;
  hashed = 0;
  private left!: Prefix;
  private right!: Prefix;

  /** Spans start in `behind` and end in `ahead`. If those are one ring, it must hold any span twice over. */
  constructor(
    private readonly powers: Powers,
    private readonly behind: Ring<Uint32Array>,
    private readonly ahead: Ring<Uint32Array>,
    private readonly isDna: boolean,
  ) {
    this.restartAt(0);
  }

  isPalindrome(start: number, end: number): boolean {
    // After a long rest, it is less work to take the span afresh than to catch up.
    if (this.behind === this.ahead && start - this.left.position > end - start) this.restartAt(start);
    this.tests++;
    this.moveTo(start, end);
    return this.left.mirrors(this.right);
  }

  /** Call before the rings take more. What lies between two rings cannot be had again, so nothing may be missed. */
  keepUp(start: number, end: number): void {
    if (this.behind !== this.ahead) this.moveTo(start, end);
  }

  private moveTo(start: number, end: number): void {
    this.hashed += this.left.moveTo(start) + this.right.moveTo(end);
  }

  private restartAt(origin: number): void {
    this.left = new Prefix(this.powers, this.behind, this.isDna, origin);
    this.right = new Prefix(this.powers, this.ahead, this.isDna, origin);
  }
}
