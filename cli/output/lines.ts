// This file builds lines of output as bytes, in one buffer. Joining strings instead takes longer than scanning a short
// read.

import { Buffer } from "node:buffer";

/** A text that is printed often, ready to be copied four bytes at a time. */
export interface FixedText {
  readonly words: Int32Array;
  readonly length: number;
}

export function fixed(text: string): FixedText {
  const bytes = Buffer.from(`${text}\0\0\0`);
  const words = Int32Array.from({ length: bytes.length >> 2 }, (_, index) => bytes.readInt32LE(4 * index));
  return { words, length: bytes.length - 3 };
}

const SPACE = 0x20;
const QUOTE = 0x22;
const COMMA = 0x2c;
const ZERO = 0x30;
const BACKSLASH = 0x5c;
const TILDE = 0x7e;

export class Lines {
  private bytes = Buffer.allocUnsafeSlow(1 << 12);
  private view = new DataView(this.bytes.buffer);
  /** How many bytes wait to be taken. */
  length = 0;

  fixed({ words, length }: FixedText): this {
    const at = this.claim(length);
    const { view } = this;
    for (let index = 0; index < words.length; index++) view.setInt32(at + 4 * index, words[index], true);
    return this;
  }

  text(text: string): this {
    const at = this.claim(Buffer.byteLength(text));
    this.bytes.write(text, at);
    return this;
  }

  raw(bytes: Uint8Array): this {
    const at = this.claim(bytes.length);
    this.bytes.set(bytes, at);
    return this;
  }

  /** Adds users' text. It goes through `escaped` unless it is all ASCII with no space, control, quote or backslash. */
  untrusted(text: string, escaped: (text: string) => string): this {
    const at = this.claim(text.length);
    const { bytes } = this;
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code <= SPACE || code > TILDE || code === QUOTE || code === BACKSLASH) {
        this.length = at;
        return this.text(escaped(text));
      }
      bytes[at + index] = code;
    }
    return this;
  }

  spaces(count: number): this {
    for (let at = this.claim(Math.max(0, count)); at < this.length; at++) this.bytes[at] = SPACE;
    return this;
  }

  /** Adds a whole number. Given a `width`, it has commas between thousands and is right-aligned. */
  count(count: number, width?: number): this {
    let digits = 1;
    for (let bound = 10; count >= bound; bound *= 10) digits++;
    const commas = width === undefined ? 0 : Math.floor((digits - 1) / 3);
    if (width !== undefined) this.spaces(width - digits - commas);
    this.claim(digits + commas);
    const { bytes } = this;
    for (let rest = count, digit = 0, at = this.length; digit < digits; digit++) {
      if (commas > 0 && digit > 0 && digit % 3 === 0) bytes[--at] = COMMA;
      const tens = Math.floor(rest / 10);
      bytes[--at] = ZERO + rest - 10 * tens;
      rest = tens;
    }
    return this;
  }

  /** The bytes since the last call. They stay valid until more is added. */
  take(): Uint8Array {
    const taken = this.bytes.subarray(0, this.length);
    this.length = 0;
    return taken;
  }

  /** Where the next `count` bytes go. A word's worth past them may be written too. */
  private claim(count: number): number {
    const at = this.length;
    this.length += count;
    if (this.length + 4 > this.bytes.length) this.grow(at);
    return at;
  }

  private grow(used: number): void {
    const bytes = Buffer.allocUnsafeSlow(2 * this.length);
    this.bytes.copy(bytes, 0, 0, used);
    this.bytes = bytes;
    this.view = new DataView(bytes.buffer);
  }
}
