// Gathers symbols into pieces, in buffers that every batch reuses. Symbols take one byte each until one needs more.

import { type Alphabet, NOT_BOTH } from "./alphabet.js";
import { LINE_FEED, type Origin, type Piece } from "./piece.js";
import type { Slice } from "./slice.js";

const FIRST_CAPACITY = 1 << 10;
const LINE_FEEDS = new Uint8Array(1 << 14).fill(LINE_FEED);
const NOT_ALL_FOUR = NOT_BOTH | (NOT_BOTH << 16);

export class PieceWriter {
  /** The name of the open record. */
  record: string | undefined;
  /** How many records were ended. */
  records = 0;
  private narrow = new Uint8Array(FIRST_CAPACITY);
  private narrowView = new DataView(this.narrow.buffer);
  private wide = new Uint32Array(FIRST_CAPACITY);
  private isWide = false;
  /** The symbols from `start` to `length` are in no piece yet; `written` of this record's are. */
  private start = 0;
  private length = 0;
  private written = 0;
  private origins: Origin[] | undefined;
  private pieces: Piece[] = [];

  /** How many symbols the open record has. */
  get position(): number {
    return this.written + this.length - this.start;
  }

  begin(record: string): void {
    this.record = record;
  }

  end(): void {
    this.cut(true);
    this.record = undefined;
    this.written = 0;
    this.records++;
  }

  add(symbol: number): void {
    if (symbol > 0xff && !this.isWide) {
      this.cut(false);
      this.isWide = true;
    }
    this.reserve(1);
    if (this.isWide) this.wide[this.length++] = symbol;
    else this.narrow[this.length++] = symbol;
  }

  /** Says how the symbol just added was written. */
  addOrigin(origin: Origin): void {
    this.origins ??= [];
    this.origins.push(origin);
  }

  addBytes(bytes: Uint8Array): void {
    this.reserve(bytes.length);
    this.narrow.set(bytes, this.length);
    this.length += bytes.length;
  }

  /** Takes next to no memory, however many there are. */
  addLineFeeds(count: number): void {
    let left = count;
    for (; left >= LINE_FEEDS.length; left -= LINE_FEEDS.length) {
      this.cut(false);
      this.pieces.push({
        record: this.record as string,
        symbols: LINE_FEEDS,
        last: false,
        origins: undefined,
      });
      this.written += LINE_FEEDS.length;
    }
    for (; left > 0; left--) this.add(LINE_FEED);
  }

  /** Adds the symbols of the bytes at `from` and on, and returns the index of the first byte that has none. */
  addRun(slice: Slice, from: number, { singles, pairs }: Alphabet): number {
    this.reserve(slice.length - from + 4);
    const shift = this.length - from;
    let at = from;
    // No bounds are checked: the slice ends in a byte that no alphabet has.
    if (!this.isWide) {
      const { view } = slice;
      const { narrowView } = this;
      for (; ; at += 4) {
        const word = view.getInt32(at, true);
        const symbols = pairs[word & 0xffff] | (pairs[word >>> 16] << 16);
        if ((symbols & NOT_ALL_FOUR) !== 0) break;
        narrowView.setInt32(at + shift, symbols, true);
      }
    }
    const { bytes } = slice;
    if (this.isWide) for (; singles[bytes[at]] !== 0; at++) this.wide[at + shift] = singles[bytes[at]];
    else for (; singles[bytes[at]] !== 0; at++) this.narrow[at + shift] = singles[bytes[at]];
    this.length = at + shift;
    return at;
  }

  /** Takes back the last symbol of a run just added. */
  retract(): void {
    this.length--;
  }

  /** The pieces since the last call. They stay valid until more is added. */
  take(): Piece[] {
    this.cut(false);
    const { pieces } = this;
    this.pieces = [];
    this.start = 0;
    this.length = 0;
    this.isWide = false;
    return pieces;
  }

  private cut(last: boolean): void {
    const { start, length, origins } = this;
    if (start === length && !last) return;
    const symbols = this.isWide ? this.wide.subarray(start, length) : this.narrow.subarray(start, length);
    this.pieces.push({ record: this.record as string, symbols, last, origins });
    this.written += length - start;
    this.start = length;
    this.origins = undefined;
  }

  private reserve(count: number): void {
    if (this.length + count > this.narrow.length) this.grow(2 * (this.length + count));
  }

  /** Pieces already cut keep the old buffers alive. */
  private grow(capacity: number): void {
    this.cut(false);
    this.narrow = new Uint8Array(capacity);
    this.narrowView = new DataView(this.narrow.buffer);
    this.wide = new Uint32Array(capacity);
  }
}
