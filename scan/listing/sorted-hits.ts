// This file gives the hits of a listing in order of their start, for the library. It is a cursor, like the listing
// itself.

import type { Listing } from "./listing.js";
import { Sorter } from "./sorter.js";

export class SortedHits {
  /** The hit that `next` found. */
  record = "";
  start = 0;
  end = 0;
  arm = 0;
  loop = 0;
  mismatches = 0;
  isCut = false;

  /** The record of the hits that are waiting. */
  private recordNumber = 0;
  /** Whether the listing stands on a hit that the sorter has not been given. */
  private hasHit = false;

  constructor(
    private readonly listing: Listing,
    private readonly sorter = new Sorter(),
  ) {}

  /** Moves to the next hit that nothing in the rest of the input can come before. */
  next(): boolean {
    const { listing, sorter } = this;
    for (;;) {
      this.hasHit ||= listing.next();
      if (sorter.next(listing.settledIn(this.recordNumber))) break;
      if (!this.hasHit) return false;
      sorter.add(listing.start, listing.end, listing.arm, 2 * listing.mismatches + Number(listing.isCut));
      this.record = listing.record;
      this.recordNumber = listing.recordNumber;
      this.hasHit = false;
    }
    const [start, end, arm, rest] = sorter.row;
    this.start = start;
    this.end = end;
    this.arm = arm;
    this.loop = end - start - 2 * arm;
    this.mismatches = rest >> 1;
    this.isCut = rest % 2 === 1;
    return true;
  }

  close(): void {
    this.sorter.clear();
  }
}
