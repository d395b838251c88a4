// What an engine must answer, worked out from the oracle and the definition of a landmark. It needs no
// fingerprint, so it holds engines to equality at a small part of the reference's cost.

import type { Scheme } from "../../../core/scheme.js";
import { type Span, span } from "../../../core/span.js";
import type { Oracle } from "../../../oracle/manacher.js";
import { LandmarkWalk } from "./landmarks.js";

export class Definition {
  private readonly walk: LandmarkWalk;
  private now = 0;
  /** Start plus end of the longest palindrome that ends here. It never moves left. */
  private leftmostCentre = 0;
  private currentSuffix = span(0, 0);
  private longestSuffix = span(0, 0);

  constructor(
    readonly scheme: Scheme,
    private readonly oracle: Oracle,
  ) {
    this.walk = new LandmarkWalk(scheme);
  }

  step(): void {
    const { oracle, walk } = this;
    const now = ++this.now;
    while (this.leftmostCentre < now || !oracle.isPalindrome(this.leftmostCentre - now, now)) {
      this.leftmostCentre++;
    }
    let start = walk.first(this.leftmostCentre - now, now);
    while (!oracle.isPalindrome(start, now)) start = walk.after(start);
    this.currentSuffix = span(start, now);
    if (now - start > this.longestSuffix.length) this.longestSuffix = this.currentSuffix;
  }

  suffix(): Span {
    return this.currentSuffix;
  }

  longest(): Span {
    return this.longestSuffix;
  }
}
