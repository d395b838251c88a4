// This file tells quickly that no sample has a key. A table of a million samples is far too large for the processor's
// cache, and nearly every look-up in it is in vain. This has one bit for each group of keys, and takes at most 1 MiB.

const BITS_PER_KEY = 8;
const LEAST_KEYS = 64;
const MOST_WORDS = 1 << 18;

export class KeyFilter {
  private words = new Int32Array(1);
  /** How many more keys may be added before it should be filled anew. */
  private room = 0;

  /** Keys cannot be taken out. So it must now and then be emptied, and given those that still count. */
  get isFull(): boolean {
    return this.room <= 0;
  }

  /** Makes room for so many keys, and for as many again. */
  empty(keys: number): void {
    this.room = 2 * Math.max(keys, LEAST_KEYS);
    const length = Math.min(2 ** Math.ceil(Math.log2((this.room * BITS_PER_KEY) / 32)), MOST_WORDS);
    this.words = length === this.words.length ? this.words.fill(0) : new Int32Array(length);
  }

  /** A key's lowest bit is a parity, which is seldom set. The next five choose a bit, and the rest a word. */
  add(key: number): void {
    this.words[(key >> 6) & (this.words.length - 1)] |= 1 << (key >> 1);
    this.room--;
  }

  mayHave(key: number): boolean {
    return (this.words[(key >> 6) & (this.words.length - 1)] & (1 << (key >> 1))) !== 0;
  }
}
