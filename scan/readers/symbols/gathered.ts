// This file joins pieces, whose buffers are about to be overwritten, into one text. However small the pieces are,
// it takes at most twice the text's room.

import type { Symbols } from "../../../core/mode.js";

const EMPTY = new Uint8Array(0);

export class Gathered {
  length = 0;
  private room: Symbols = EMPTY;

  add(symbols: Symbols): void {
    const { room, length } = this;
    this.length += symbols.length;
    const width = Math.max(room.BYTES_PER_ELEMENT, symbols.BYTES_PER_ELEMENT);
    if (this.length > room.length || width > room.BYTES_PER_ELEMENT) {
      const size = Math.max(this.length, 2 * length);
      this.room = width > 1 ? new Uint32Array(size) : new Uint8Array(size);
      if (length > 0) this.room.set(room.subarray(0, length));
    }
    this.room.set(symbols, length);
  }

  /** All that was added since the last call. */
  take(): Symbols {
    const { room, length } = this;
    this.room = EMPTY;
    this.length = 0;
    return length === room.length ? room : room.subarray(0, length);
  }
}
