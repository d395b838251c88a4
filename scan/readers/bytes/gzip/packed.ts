// This file holds packed bytes until they are unpacked, and recognises the bgzip blocks among them. A gzip file is a
// series of members, each with its own header and checksum.

import { InputError } from "../../../../core/errors.js";
import type { Chunks } from "../chunks.js";
import { concat } from "../peek.js";

export class Packed {
  /** What has arrived and is not used up. Valid until the next `fill`. */
  bytes: Uint8Array = new Uint8Array(0);
  private received = 0;
  private readonly iterator: AsyncIterator<Uint8Array>;

  constructor(chunks: Chunks) {
    this.iterator = chunks[Symbol.asyncIterator]();
  }

  /** Waits until `count` bytes are in hand. False if the input ends first. */
  async fill(count = 1): Promise<boolean> {
    while (this.bytes.length < count) {
      // A copy, as the source may reuse its buffer.
      this.bytes = new Uint8Array(this.bytes);
      const step = await this.iterator.next();
      if (step.done) return false;
      this.received += step.value.length;
      this.bytes = this.bytes.length === 0 ? step.value : concat([this.bytes, step.value]);
    }
    return true;
  }

  /** Uses up so many of the bytes in hand. */
  take(count: number): Uint8Array {
    const taken = this.bytes.subarray(0, count);
    this.bytes = this.bytes.subarray(count);
    return taken;
  }

  /** As `take`, but waits for the bytes, which must come. */
  async need(count: number): Promise<Uint8Array> {
    if (!(await this.fill(count))) throw this.cutOff();
    return this.take(count);
  }

  cutOff(): InputError {
    return new InputError(`the gzip data is cut off after ${this.received} bytes`);
  }
}

export function damaged(reason: string): InputError {
  return new InputError(`the gzip data is damaged (${reason})`);
}

/** Every gzip header has ten bytes. Where it has an extra field, the next two give that field's length. */
const EXTRA_FIELD_START = 12;
const HAS_EXTRA_FIELD = 4;
/** A subfield starts with two letters and its length. bgzip's is called "BC", and has two bytes. */
const SIZE_SUBFIELD = [0x42, 0x43, 2, 0];

function twoBytes(bytes: Uint8Array, at: number): number {
  return bytes[at] + 256 * bytes[at + 1];
}

/** How many bytes from `at` on are needed to tell whether a bgzip block starts there, going by those in hand. */
export function headerBytes(bytes: Uint8Array, at: number): number {
  const hasExtraField =
    at + EXTRA_FIELD_START <= bytes.length &&
    bytes[at] === 0x1f &&
    bytes[at + 1] === 0x8b &&
    (bytes[at + 3] & HAS_EXTRA_FIELD) !== 0;
  return EXTRA_FIELD_START + (hasExtraField ? twoBytes(bytes, at + EXTRA_FIELD_START - 2) : 0);
}

/**
 * The size of the bgzip block that starts at `at`, or 0 if none does. A block is a gzip member that states its own
 * size in a subfield of its header, which other subfields may come before or after.
 */
export function blockBytes(bytes: Uint8Array, at: number): number {
  const end = at + headerBytes(bytes, at);
  if (end > bytes.length) return 0;
  for (let field = at + EXTRA_FIELD_START; field + 6 <= end; field += 4 + twoBytes(bytes, field + 2)) {
    if (SIZE_SUBFIELD.every((byte, index) => bytes[field + index] === byte))
      return twoBytes(bytes, field + 4) + 1;
  }
  return 0;
}
