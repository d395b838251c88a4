// This file tells whether two reads gave the same records, however each was cut into pieces. It is a guard against
// accidents, as gzip's CRC is: one changed symbol always shows, and other changes nearly always.

import type { Symbols } from "../../../core/mode.js";
import { CHECKSUM_COLUMNS, SLICE_BYTES } from "../constants.js";
import { sharedKernel } from "../kernel.js";

/** Fewer symbols than this are summed faster than they are copied to the kernel. */
const FEW_SYMBOLS = 24;

/** Mixes the bits of a word. No two words give the same result. */
function scramble(word: number): number {
  const once = Math.imul(word ^ (word >>> 15), 0x2c1b3c6d);
  const twice = Math.imul(once ^ (once >>> 12), 0x297a2d39);
  return twice ^ (twice >>> 15);
}

let sharedWeights: Int32Array | undefined;

/** The weights are odd, so that no change of one symbol vanishes modulo 2^32. */
function makeWeights(): Int32Array {
  const kernel = sharedKernel();
  const weights = new Int32Array(CHECKSUM_COLUMNS);
  for (let column = 0; column < CHECKSUM_COLUMNS; column++) {
    weights[column] = scramble(column + 1) | 1;
    kernel.setWeight(column, weights[column]);
  }
  return weights;
}

export class Checksum {
  value = 0;
  private column = 0;

  add(symbols: Symbols): void {
    if (symbols.length <= SLICE_BYTES) this.addSlice(symbols);
    else
      for (let at = 0; at < symbols.length; at += SLICE_BYTES)
        this.addSlice(symbols.subarray(at, at + SLICE_BYTES));
  }

  endRecord(): void {
    this.value = scramble(scramble(this.value) + this.column + 1);
    this.column = 0;
  }

  /** The readers leave nothing in the kernel between two batches, so its memory is free to be used here. */
  private addSlice(symbols: Symbols): void {
    sharedWeights ??= makeWeights();
    const weights = sharedWeights;
    const kernel =
      symbols.BYTES_PER_ELEMENT === 1 && symbols.length >= FEW_SYMBOLS ? sharedKernel() : undefined;
    kernel?.symbols.set(symbols);
    for (let at = 0; at < symbols.length; ) {
      const shift = this.column - at;
      const end = Math.min(symbols.length, CHECKSUM_COLUMNS - shift);
      let sum = this.value | 0;
      if (kernel) sum = (sum + kernel.weigh(at, end, this.column)) | 0;
      else for (; at < end; at++) sum = (sum + Math.imul(symbols[at], weights[at + shift])) | 0;
      at = end;
      this.column = (end + shift) % CHECKSUM_COLUMNS;
      this.value = this.column === 0 ? scramble(sum + 1) : sum;
    }
  }
}
