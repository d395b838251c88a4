// This file wraps one instance of the WebAssembly kernel, which is built from `assembly/`, and keeps views of its
// memory.

import type { Symbols } from "../../core/mode.js";
import { type Address, growMemory, type KernelMemory, loadKernel } from "../base/webassembly/load.js";
import { INBOX_SYMBOLS } from "./constants.js";
import { KERNEL_BYTES } from "./kernel-bytes.js";

export interface KernelExports {
  readonly memory: KernelMemory;
  /** Where symbols are handed over, as bytes or as 32-bit words. */
  readonly BYTE_INBOX: Address;
  readonly WORD_INBOX: Address;
  /** Where an engine's state begins, and where its rings do. */
  readonly STATE: Address;
  readonly RINGS: Address;
  setMode(isDna: boolean, isEvenOnly: boolean): void;
  setScheme(base: number, size: number, topGap: number, nearReach: number, certainLength: number): void;
  /** The point is x0 + x1·t + x2·t² in GF(prime³). */
  setField(prime: number, x0: number, x1: number, x2: number, hasFilter: boolean): void;
  placeRing(index: number, address: number, bytes: number, mask: number, shift: number): void;
  /** Starts an empty stream. */
  reset(isLazy: boolean): void;
  /** After `reset`, moves on to the position of a stored state. */
  resume(now: number, bestStart: number, bestLength: number): void;
  /** For tests: where a checkpoint is kept. */
  checkpointAddress(position: number): number;
  /** For tests: compares a span of the window. Gives the period noted for it, or -1 if it is no palindrome. */
  confirmedPeriod(start: number, end: number): number;
  hasLostTrack(): number;
  prepareFilter(): void;
  /** Drops the filter's tables, which belong to the engine that ran last. */
  forget(): void;
  /** Moves symbols from the word inbox to the byte inbox. It returns a number other than 0 if they need `widen`. */
  splitWords(count: number): number;
  widen(): void;
  /** Appends symbols from the byte inbox to the stream, and returns the operations that it took. */
  append(count: number): number;
  bestStart(): number;
  bestLength(): number;
}

export class Kernel {
  readonly exports: KernelExports;
  readonly stateAddress: number;
  readonly ringsAddress: number;
  memory!: Uint8Array;
  byteInbox!: Uint8Array;
  private wordInbox!: Uint32Array;

  constructor() {
    this.exports = loadKernel<KernelExports>(KERNEL_BYTES);
    this.stateAddress = this.exports.STATE.value;
    this.ringsAddress = this.exports.RINGS.value;
    this.grow(this.ringsAddress);
    this.exports.prepareFilter();
  }

  /** Hands over symbols of any size, and says whether one of them is above 255. */
  splitWords(symbols: Symbols): boolean {
    this.wordInbox.set(symbols);
    return this.exports.splitWords(symbols.length) !== 0;
  }

  /** Makes every address below `end` valid. Views of the memory that were taken before are then stale. */
  reserve(end: number): void {
    if (end > this.memory.length) this.grow(end);
  }

  private grow(end: number): void {
    const { memory, BYTE_INBOX, WORD_INBOX } = this.exports;
    growMemory(memory, end);
    this.memory = new Uint8Array(memory.buffer);
    this.byteInbox = new Uint8Array(memory.buffer, BYTE_INBOX.value, INBOX_SYMBOLS);
    this.wordInbox = new Uint32Array(memory.buffer, WORD_INBOX.value, INBOX_SYMBOLS);
  }
}
