// This file holds a growing series of bytes in bounded memory. The latest pages stay in memory, and older ones go to
// the archive, which in Node is a nameless temporary file.

import type { Archive } from "../list/text/archive.js";
import { openArchive } from "../list/text/node-archive.js";

const PAGE_BYTES = 1 << 13;
/** These take 2 MiB. */
const PAGES_IN_MEMORY = 256;

export class Tape {
  length = 0;
  /** Page number i is at index i modulo `mostPages`, until a later page takes its place. */
  private readonly pages: Uint8Array[] = [];
  private archive: Archive | undefined;
  /** The page that was last read from the archive. */
  private fetched: { number: number; readonly bytes: Uint8Array } | undefined;

  /** Tests lower both sizes. */
  constructor(
    private readonly pageBytes = PAGE_BYTES,
    private readonly mostPages = PAGES_IN_MEMORY,
  ) {}

  add(bytes: Uint8Array): void {
    for (let at = 0; at < bytes.length; ) {
      const within = this.length % this.pageBytes;
      const number = (this.length - within) / this.pageBytes;
      if (within === 0) this.beginPage(number);
      const count = Math.min(bytes.length - at, this.pageBytes - within);
      this.pages[number % this.mostPages].set(
        count === bytes.length ? bytes : bytes.subarray(at, at + count),
        within,
      );
      at += count;
      this.length += count;
    }
  }

  /** Gives at least one and at most `most` of the bytes from `position` on. They are valid until the next call. */
  someAt(position: number, most: number): Uint8Array {
    const within = position % this.pageBytes;
    return this.page((position - within) / this.pageBytes).subarray(within, within + most);
  }

  /** Fills `target` with the bytes from `position` on. */
  read(position: number, target: Uint8Array): void {
    for (let at = 0; at < target.length; ) {
      const bytes = this.someAt(position + at, target.length - at);
      target.set(bytes, at);
      at += bytes.length;
    }
  }

  /** Forgets all bytes, and closes the temporary file if there is one. */
  clear(): void {
    this.archive?.close();
    this.archive = this.fetched = undefined;
    this.length = 0;
  }

  private beginPage(number: number): void {
    const { pages, mostPages } = this;
    pages[number % mostPages] ??= new Uint8Array(this.pageBytes);
    if (number < mostPages) return;
    this.archive ??= openArchive();
    this.archive.write(number - mostPages, pages[number % mostPages]);
  }

  private page(number: number): Uint8Array {
    const isArchived = (number + this.mostPages) * this.pageBytes < this.length;
    if (!isArchived) return this.pages[number % this.mostPages];
    this.fetched ??= { number: -1, bytes: new Uint8Array(this.pageBytes) };
    if (this.fetched.number !== number) this.archive?.read(number, this.fetched.bytes);
    this.fetched.number = number;
    return this.fetched.bytes;
  }
}
