// A cyclic array of prefix fingerprints. It takes memory a page at a time, so no step ever copies it.

import { PREFIX_WORDS, type Prefix } from "./fingerprints.js";

const PAGE_BITS = 5;
const PAGE_SLOTS = 1 << PAGE_BITS;

export class Ring {
  /** How many slots are in use. */
  filled = 0;
  private readonly pages: Float64Array[] = [];
  private newestPosition = 0;
  private newestSlot = -1;
  /** Exact, as the spacing is a power of two. */
  private readonly slotsPerPosition: number;

  /** Holds the last `capacity` positions that it is given, which must be `spacing` apart. */
  constructor(
    spacing: number,
    private readonly capacity: number,
  ) {
    this.slotsPerPosition = 1 / spacing;
  }

  /** Takes the next slot for `position`: a new one, or else the oldest. */
  advance(position: number): void {
    this.newestPosition = position;
    this.newestSlot++;
    if (this.newestSlot === this.capacity) this.newestSlot = 0;
    if (this.newestSlot < this.filled) return;
    if (this.filled % PAGE_SLOTS === 0) this.pages.push(new Float64Array(PAGE_SLOTS * PREFIX_WORDS));
    this.filled++;
  }

  /** Points `prefix` at the slot of `position`. */
  locate(position: number, prefix: Prefix): Prefix {
    let slot = this.newestSlot - (this.newestPosition - position) * this.slotsPerPosition;
    if (slot < 0) slot += this.filled;
    prefix.words = this.pages[slot >> PAGE_BITS];
    prefix.offset = (slot & (PAGE_SLOTS - 1)) * PREFIX_WORDS;
    return prefix;
  }
}
