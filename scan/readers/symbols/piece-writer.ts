// This file gathers the symbols of one slice into pieces, in buffers that every batch reuses. Symbols take one byte
// each, in the kernel's memory, until one needs more.

import type { Symbols } from "../../../core/mode.js";
import { LINE_FEED, SYMBOL_SLACK, SYMBOLS_PER_BYTE } from "../constants.js";
import { sharedKernel } from "../kernel.js";
import { Spares } from "../spares.js";
import type { Alphabet } from "./alphabet.js";
import type { Origin, Piece } from "./piece.js";

const LINE_FEEDS = new Uint8Array(1 << 16).fill(LINE_FEED);
/** So many line ends get a piece of their own, and take no room in the buffers. */
const MANY_LINE_FEEDS = 256;
const NO_SYMBOLS = new Uint8Array(0);

const spareBuffers = new Spares(() => ({ narrow: new Uint8Array(SYMBOL_SLACK), wide: new Uint32Array(0) }));

export class PieceWriter {
  /** The name of the open record. */
  record: string | undefined;
  /** How many records were ended. */
  records = 0;
  private readonly kernel = sharedKernel();
  /** Filled from the kernel when the pieces are taken. */
  private narrow: Uint8Array<ArrayBuffer>;
  private narrowBuffer: ArrayBuffer;
  private wide: Uint32Array<ArrayBuffer>;
  private isWide = false;
  /** The symbols from `start` to `length` are in no piece yet; `written` of this record's are. */
  private start = 0;
  private length = 0;
  private written = 0;
  private origins: Origin[] | undefined;
  private pieces: Piece[] = [];

  constructor() {
    ({ narrow: this.narrow, wide: this.wide } = spareBuffers.take());
    this.narrowBuffer = this.narrow.buffer;
  }

  /** Hands the buffers on to the next input, which ends the life of every piece. */
  close(): void {
    spareBuffers.giveBack({ narrow: this.narrow, wide: this.wide });
  }

  /** How many symbols the open record has. */
  get position(): number {
    return this.written + this.length - this.start;
  }

  /** Makes room for all that a slice can give. Call before its first symbol. */
  expect(bytes: number): void {
    const capacity = SYMBOLS_PER_BYTE * bytes + SYMBOL_SLACK;
    if (capacity <= this.narrow.length) return;
    this.narrow = new Uint8Array(capacity);
    this.narrowBuffer = this.narrow.buffer;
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
    if (symbol > 0xff && !this.isWide) this.widen();
    if (this.isWide) this.wide[this.length++] = symbol;
    else this.kernel.symbols[this.length++] = symbol;
  }

  /** Says how the symbol just added was written. */
  addOrigin(origin: Origin): void {
    this.origins ??= [];
    this.origins.push(origin);
  }

  /** Adds a stretch of the slice as it is. */
  addBytes(from: number, to: number): void {
    this.kernel.symbols.set(this.kernel.slice.subarray(from, to), this.length);
    this.length += to - from;
  }

  addLineFeeds(count: number): void {
    let left = count;
    while (left >= MANY_LINE_FEEDS) {
      const symbols = LINE_FEEDS.subarray(0, left);
      this.cut(false);
      this.pieces.push({ record: this.record as string, symbols, last: false, origins: undefined });
      this.written += symbols.length;
      left -= symbols.length;
    }
    for (; left > 0; left--) this.add(LINE_FEED);
  }

  /** Adds the symbols of the slice's bytes at `from` and on, and returns the index of the first that has none. */
  addRun(from: number, { symbols, slot }: Alphabet): number {
    const { kernel, wide } = this;
    const shift = this.length - from;
    let at = from;
    if (!this.isWide) at = kernel.translate(from, this.length, slot, 0);
    else for (; symbols[kernel.slice[at]] !== 0; at++) wide[at + shift] = symbols[kernel.slice[at]];
    this.length = at + shift;
    return at;
  }

  /** Works like `addRun`, but passes over each LF before `until`. It is for formats that have no wide symbols. */
  addLines(from: number, { slot }: Alphabet, until: number): number {
    const at = this.kernel.translate(from, this.length, slot, until);
    this.length += at - from - this.kernel.crossedLines();
    return at;
  }

  /** Takes back the last symbol of a run just added. */
  retract(): void {
    this.length--;
  }

  /** The pieces since the last call. They stay valid until more is added. */
  take(): Piece[] {
    this.cut(false);
    if (!this.isWide) this.leaveKernel();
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
    const symbols = start === length ? NO_SYMBOLS : this.view(start, length);
    this.pieces.push({ record: this.record as string, symbols, last, origins });
    this.written += length - start;
    this.start = length;
    this.origins = undefined;
  }

  private view(from: number, to: number): Symbols {
    // The constructor is faster than `subarray`, which counts on short reads.
    return this.isWide ? this.wide.subarray(from, to) : new Uint8Array(this.narrowBuffer, from, to - from);
  }

  private leaveKernel(): void {
    this.narrow.set(this.kernel.symbols.subarray(0, this.length));
  }

  private widen(): void {
    this.cut(false);
    this.leaveKernel();
    if (this.wide.length < this.narrow.length) this.wide = new Uint32Array(this.narrow.length);
    this.isWide = true;
  }
}
