// A cyclic array of prefix fingerprints. It takes memory a page at a time, so no step ever copies it.

import { mod } from "./arithmetic.js";
import { PREFIX_WORDS, type Prefix } from "./fingerprints.js";

const PAGE_BITS = 5;
const PAGE_SLOTS = 1 << PAGE_BITS;

export class Ring {
  private readonly pages: Float64Array[] = [];

  /** Holds the last `capacity` of the positions `first`, `first + spacing`, and so on. */
  constructor(
    private readonly first: number,
    private readonly spacing: number,
    private readonly capacity: number,
  ) {}

  /** Whether storing `position` takes a new slot, and not that of an older position. */
  grows(position: number): boolean {
    return this.indexOf(position) < this.capacity;
  }

  store(position: number, prefix: Prefix): void {
    const slot = mod(this.indexOf(position), this.capacity);
    this.pages[slot >> PAGE_BITS] ??= new Float64Array(PAGE_SLOTS * PREFIX_WORDS);
    const page = this.pages[slot >> PAGE_BITS];
    const offset = (slot & (PAGE_SLOTS - 1)) * PREFIX_WORDS;
    for (let word = 0; word < PREFIX_WORDS; word++) page[offset + word] = prefix[word];
  }

  load(position: number, into: Prefix): Prefix {
    const slot = mod(this.indexOf(position), this.capacity);
    const page = this.pages[slot >> PAGE_BITS];
    const offset = (slot & (PAGE_SLOTS - 1)) * PREFIX_WORDS;
    for (let word = 0; word < PREFIX_WORDS; word++) into[word] = page[offset + word];
    return into;
  }

  private indexOf(position: number): number {
    return (position - this.first) / this.spacing;
  }
}
