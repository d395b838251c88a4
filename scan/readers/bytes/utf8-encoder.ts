// This file encodes a text that arrives in parts as UTF-8, and refuses half of a surrogate pair.

import type { InputError } from "../../../core/errors.js";

const UTF8 = new TextEncoder();

/** Encodes a text that comes in parts, which may end between the halves of a surrogate pair. */
export class Utf8Encoder {
  private half = "";

  /** `failure` is thrown at half of a pair, after the bytes before it are given. */
  constructor(private readonly failure: () => InputError) {}

  *encode(part: string): Iterable<Uint8Array> {
    const joined = this.half + part;
    this.half = /[\ud800-\udbff]/.test(joined.slice(-1)) ? joined.slice(-1) : "";
    const text = joined.slice(0, joined.length - this.half.length);
    const bad = text.search(/\p{Cs}/u);
    yield UTF8.encode(bad < 0 ? text : text.slice(0, bad));
    if (bad >= 0) throw this.failure();
  }

  finish(): void {
    if (this.half !== "") throw this.failure();
  }
}
