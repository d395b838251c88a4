// This file runs the same loops as the kernel in `assembly/`, in plain code and a byte at a step. A test holds the two
// equal.

import {
  ALPHABET_BYTES,
  CARRIAGE_RETURN,
  CHECKSUM_COLUMNS,
  LINE_FEED,
  LONG_SLICE_BYTES,
  MAX_ALPHABETS,
  SLICE_SLACK,
  SYMBOL_SLACK,
  SYMBOLS_PER_BYTE,
} from "./constants.js";

export class KernelTwin {
  readonly alphabets = new Uint8Array(MAX_ALPHABETS * ALPHABET_BYTES);
  readonly slice = new Uint8Array(LONG_SLICE_BYTES + SLICE_SLACK);
  readonly symbols = new Uint8Array(SYMBOLS_PER_BYTE * LONG_SLICE_BYTES + SYMBOL_SLACK);
  private readonly weights = new Int32Array(CHECKSUM_COLUMNS);
  private crossed = 0;

  /**
   * Writes the symbols of the bytes at `from` and on to `to` and on, passing over each LF before `crossUntil`.
   * Returns the index of the first byte with no symbol. Control characters have none.
   */
  translate(from: number, to: number, alphabet: number, crossUntil: number): number {
    this.crossed = 0;
    for (let at = from, next = to; ; at++) {
      const byte = this.slice[at];
      const symbol =
        byte >= 0x20 && byte < ALPHABET_BYTES ? this.alphabets[alphabet * ALPHABET_BYTES + byte] : 0;
      if (symbol !== 0) this.symbols[next++] = symbol;
      else if (byte === LINE_FEED && at < crossUntil) this.crossed++;
      else return at;
    }
  }

  /** How many line ends the last `translate` passed over. */
  crossedLines(): number {
    return this.crossed;
  }

  /** The index of the next LF. */
  lineEnd(from: number): number {
    return this.slice.indexOf(LINE_FEED, from);
  }

  /** The index of the next byte outside "!" to "~". */
  visibleEnd(from: number): number {
    let at = from;
    while (this.slice[at] >= 0x21 && this.slice[at] <= 0x7e) at++;
    return at;
  }

  /** Moves the bytes from `from` to `end` to the slice's start, with LF for each CRLF and CR. Returns their count. */
  unifyLineEnds(from: number, end: number): number {
    let kept = 0;
    let afterReturn = false;
    for (let at = from; at < end; at++) {
      const byte = this.slice[at];
      if (byte !== LINE_FEED || !afterReturn)
        this.slice[kept++] = byte === CARRIAGE_RETURN ? LINE_FEED : byte;
      afterReturn = byte === CARRIAGE_RETURN;
    }
    return kept;
  }

  setWeight(column: number, weight: number): void {
    this.weights[column] = weight;
  }

  /** The sum modulo 2^32 of the symbols from `from` to `to`, each times its weight. The first is in `column`. */
  weigh(from: number, to: number, column: number): number {
    let sum = 0;
    for (let at = from; at < to; at++)
      sum = (sum + Math.imul(this.symbols[at], this.weights[column + at - from])) | 0;
    return sum;
  }
}
