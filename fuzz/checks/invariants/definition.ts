// This file works out what an engine must answer, from the oracle and the definition of a landmark. It needs no
// fingerprints, so it holds engines to the reference's answers at a small part of the reference's cost.

import type { Scheme } from "../../../core/scheme.js";
import { type Span, span } from "../../../core/span.js";
import type { Oracle } from "../../../oracle/manacher.js";
import { LandmarkCursor } from "./landmarks.js";

export class Definition {
  private readonly cursor: LandmarkCursor;
  private now = 0;
  /** The start plus the end of the longest palindrome that ends here. This sum never falls. */
  private leftmostCentre = 0;
  private currentSuffix = span(0, 0);
  private longestSuffix = span(0, 0);

  constructor(
    readonly scheme: Scheme,
    private readonly oracle: Oracle,
  ) {
    this.cursor = new LandmarkCursor(scheme);
  }

  step(): void {
    const { oracle, cursor } = this;
    const now = ++this.now;
    while (this.leftmostCentre < now || !oracle.isPalindrome(this.leftmostCentre - now, now)) {
      this.leftmostCentre++;
    }
    let start = cursor.first(this.leftmostCentre - now, now);
    while (!oracle.isPalindrome(start, now)) start = cursor.after(start);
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
