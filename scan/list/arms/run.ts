// This file follows a run of pairs outwards, from one mismatch to the next, until it has met one too many.
// It can stop where the symbols end, and go on when more have been read.

import type { Matcher } from "./matcher.js";

export class Run {
  /** How many pairs were looked at. */
  seen = 0;
  /** How many of those did not match. */
  spent = 0;
  /** The pairs up to the last match, and the mismatches among them. */
  arm = 0;
  mismatches = 0;

  constructor(
    private readonly matcher: Matcher,
    private readonly allowed: number,
  ) {}

  /** The run has met one mismatch too many. */
  get hasEnded(): boolean {
    return this.spent > this.allowed;
  }

  restart(): void {
    this.seen = this.spent = this.arm = this.mismatches = 0;
  }

  /** Goes on with the run around the loop from `left` to `right`, until it ends or has seen `most` pairs. */
  follow(left: number, right: number, most: number): void {
    while (this.seen < most && !this.hasEnded) {
      const matched = this.matcher.matching(left - this.seen, right + this.seen, most - this.seen);
      this.seen += matched;
      if (matched > 0) {
        this.arm = this.seen;
        this.mismatches = this.spent;
      }
      if (this.seen === most) return;
      this.seen++;
      this.spent++;
    }
  }
}
