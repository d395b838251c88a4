// This file holds the latest fingerprints of one level in a cyclic array. It takes memory a page at a time, so that no
// step ever has to copy it.

import { PREFIX_WORDS, type Prefix } from "./fingerprints.js";

const PAGE_BITS = 5;
const PAGE_SLOTS = 1 << PAGE_BITS;

// A single growing list of all pages would itself be copied now and then, and that step would take linear time. So
// the pages stand on shelves of 128, and the shelves in racks of 128. Within `MAX_WORDS` there are at most 29 racks.
const LIST_BITS = 7;
const LIST_MASK = (1 << LIST_BITS) - 1;
const SHELF_BITS = PAGE_BITS + LIST_BITS;
const RACK_BITS = SHELF_BITS + LIST_BITS;

export class Ring {
  /** How many slots are in use. */
  filled = 0;
  private readonly racks: Float64Array[][][] = [];
  private newestPosition = 0;
  private newestSlot = -1;
  /** This is exact, because the spacing is a power of two. */
  private readonly slotsPerPosition: number;

  /** Holds the last `capacity` positions that it is given, which must be `spacing` apart. */
  constructor(
    spacing: number,
    private readonly capacity: number,
  ) {
    this.slotsPerPosition = 1 / spacing;
  }

  /** Gives `position` a new slot, or the oldest one if the ring is full. */
  advance(position: number): void {
    this.newestPosition = position;
    this.newestSlot++;
    if (this.newestSlot === this.capacity) this.newestSlot = 0;
    if (this.newestSlot < this.filled) return;
    if (this.filled % PAGE_SLOTS === 0) this.openPage(this.filled);
    this.filled++;
  }

  /** Points `prefix` at the slot of `position`. */
  locate(position: number, prefix: Prefix): Prefix {
    let slot = this.newestSlot - (this.newestPosition - position) * this.slotsPerPosition;
    if (slot < 0) slot += this.filled;
    const shelf = this.racks[slot >> RACK_BITS][(slot >> SHELF_BITS) & LIST_MASK];
    prefix.words = shelf[(slot >> PAGE_BITS) & LIST_MASK];
    prefix.offset = (slot & (PAGE_SLOTS - 1)) * PREFIX_WORDS;
    return prefix;
  }

  /** The page of `slot`, which is made if it is not there. */
  private openPage(slot: number): Float64Array {
    this.racks[slot >> RACK_BITS] ??= [];
    const rack = this.racks[slot >> RACK_BITS];
    rack[(slot >> SHELF_BITS) & LIST_MASK] ??= [];
    const shelf = rack[(slot >> SHELF_BITS) & LIST_MASK];
    shelf[(slot >> PAGE_BITS) & LIST_MASK] ??= new Float64Array(PAGE_SLOTS * PREFIX_WORDS);
    return shelf[(slot >> PAGE_BITS) & LIST_MASK];
  }
}
