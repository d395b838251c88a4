// This file counts how many pairs in a row match. It compares the first few itself, hands long stretches to the kernel,
// and jumps over tandem repeats. No hash takes part, so the count is exact.

import { MARGIN, STRETCH } from "../constants.js";
import type { Window } from "../text/window.js";
import { Repeats } from "./repeats.js";

/** The time of one pass of the loop in `matching`, as a number of pairs that the kernel could compare instead. */
const PASS_WORK = 128;

export class Matcher {
  /** How many pairs were compared. */
  compared = 0;
  readonly repeats: Repeats;
  /** Repeats are consulted after `few` pairs. Calling the kernel pays off only for more than `many`. */
  private readonly few: number;
  private readonly many: number;

  constructor(
    private readonly window: Window,
    shortBits: number,
  ) {
    this.repeats = new Repeats(window);
    this.few = Math.max(1, (1 << shortBits) >> 3);
    this.many = 1 << shortBits;
  }

  /** How many pairs match, up to `most`, going outwards from the symbols at `left` − 1 and `right`. */
  matching(left: number, right: number, most: number): number {
    if (most <= this.few) return this.oneByOne(left, right, most);
    let done = 0;
    while (done < most) {
      const few = this.oneByOne(left - done, right + done, Math.min(this.few, most - done));
      done += few;
      if (few < this.few || done === most) break;
      const sure = this.repeats.sureMatches(left - done, right + done, done);
      const wanted = sure > 0 ? 0 : Math.min(most - done, (done < this.many ? 2 : 7) * done, STRETCH);
      const matched = wanted > 0 ? this.compare(left - done, right + done, wanted) : 0;
      done = Math.min(most, done + sure + matched);
      // A jump that ends the comparison leaves nothing to learn.
      if (sure > 0 && (done === most || !this.window.pairs(left - 1 - done, right + done))) break;
      if (2 * done >= this.many)
        this.repeats.learn(left - done, right + done, done, matched + Math.min(done, PASS_WORK));
      if (matched < wanted) break;
    }
    return done;
  }

  private oneByOne(left: number, right: number, most: number): number {
    const done = this.window.matching(left, right, most);
    this.compared += done;
    return done;
  }

  private compare(left: number, right: number, most: number): number {
    const { window } = this;
    if (most <= this.many) return this.oneByOne(left, right, most);
    window.copyToKernel(left - most, left, MARGIN);
    window.copyToKernel(right, right + most, MARGIN + most);
    const matched = window.borrowKernel().extend(MARGIN + most, most);
    this.compared += matched;
    return matched;
  }
}
