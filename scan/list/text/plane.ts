// This file holds one byte of each symbol of a record. The latest bytes are in a ring. Where loops are too long for the
// ring, older bytes move to an archive, page by page, and the pages that were read last are kept at hand.

import { Ring } from "../../base/ring.js";
import type { Archive } from "./archive.js";
import { openArchive } from "./node-archive.js";

const CACHED_PAGES = 251;

interface CachedPage {
  index: number;
  readonly bytes: Uint8Array;
}

export class Plane {
  private readonly ring: Ring<Uint8Array>;
  private archive: Archive | undefined;
  /** The bytes before this position are read from the archive. */
  private archived = 0;
  private cache: CachedPage[] = [];

  /** The plane starts with `zeros` bytes that are 0. With a `pageBytes` of 0, what leaves the ring is lost. */
  constructor(
    size: number,
    private readonly pageBytes: number,
    zeros: number,
  ) {
    this.ring = new Ring(Uint8Array, size);
    this.ring.advance(zeros);
    if (pageBytes > 0 && zeros > size) this.archived = Math.ceil((zeros - size) / pageBytes) * pageBytes;
  }

  at(position: number): number {
    if (position < this.archived) return this.pageAt(position)[position % this.pageBytes];
    return this.ring.items[this.ring.slotOf(position)];
  }

  /** The ring's array. Adding may replace it. */
  get bytes(): Uint8Array {
    return this.ring.items;
  }

  /** Where in `bytes` the `count` bytes from `from` on begin, or −1 if they do not lie there side by side. */
  slotOf(from: number, count: number): number {
    if (from < this.archived) return -1;
    const slot = this.ring.slotOf(from);
    return slot + count <= this.ring.size ? slot : -1;
  }

  /** Takes the lowest byte of each item. */
  add(items: Uint8Array | Uint32Array): void {
    const { ring } = this;
    while (this.pageBytes > 0 && this.archived < ring.end + items.length - ring.size) this.archivePage();
    ring.add(items);
  }

  copy(from: number, to: number, target: Uint8Array, at: number): void {
    let position = from;
    while (position < Math.min(to, this.archived)) {
      const offset = position % this.pageBytes;
      const part = this.pageAt(position).subarray(offset, offset + to - position);
      target.set(part, at + position - from);
      position += part.length;
    }
    if (position < to) this.ring.copy(position, to - position, target, at + position - from);
  }

  /** Forgets the record. */
  clear(): void {
    this.ring.restart();
    if (this.archived === 0) return;
    this.archive?.close();
    this.archive = undefined;
    this.archived = 0;
    this.cache = [];
  }

  private archivePage(): void {
    const index = this.archived / this.pageBytes;
    const page = this.cacheSlot(index);
    this.ring.copy(this.archived, this.pageBytes, page.bytes, 0);
    page.index = index;
    this.archive ??= openArchive();
    this.archive.write(index, page.bytes);
    this.archived += this.pageBytes;
  }

  private pageAt(position: number): Uint8Array {
    const index = Math.floor(position / this.pageBytes);
    const page = this.cacheSlot(index);
    if (page.index !== index) this.archive?.read(index, page.bytes);
    page.index = index;
    return page.bytes;
  }

  private cacheSlot(index: number): CachedPage {
    this.cache[index % CACHED_PAGES] ??= { index: -1, bytes: new Uint8Array(this.pageBytes) };
    return this.cache[index % CACHED_PAGES];
  }
}
