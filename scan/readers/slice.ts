// This file holds the slice, which is the stretch of UTF-8 that is being parsed. It hides how a file was saved and cut
// into chunks, so that parsers see only whole characters, and only LF for a line end. A character is checked when it is
// read, so annotation that is passed over may hold any bytes.

import { undecodable } from "./complaints.js";
import { CARRIAGE_RETURN, LINE_FEED } from "./constants.js";
import { sharedKernel } from "./kernel.js";

/** How far `byteAt` sees into the slices before. */
export const LOOK_BEHIND = 16;

const SMALLEST_CODE_POINTS = [0, Infinity, 0x80, 0x800, 0x10000];
/** Up to this length, ASCII is turned into a string faster than a `TextDecoder` is called. */
const SHORT_TEXT = 64;
const CODES = Array.from({ length: SHORT_TEXT + 1 }, (_, length) => Array<number>(length).fill(0));
const UTF8 = new TextDecoder("utf-8", { ignoreBOM: true });

/** How many bytes the character with this first byte has. */
export function characterBytes(first: number): number {
  return first < 0xc0 ? 1 : first < 0xe0 ? 2 : first < 0xf0 ? 3 : 4;
}

export interface SliceRules {
  /** The encoding that the bytes had before they became UTF-8. Raw bytes have none. */
  readonly encoding: string | undefined;
  /** Whether CR and CRLF become LF. */
  readonly lineEnds: boolean;
}

export class Slice {
  readonly kernel = sharedKernel();
  /** An LF stands at `length`, so a loop that stops at a line end needs no other bound. */
  readonly bytes = this.kernel.slice;
  length = 0;
  /** Whether `text` has given a U+FFFD. Until then, no name need be searched for one. */
  hadBadText = false;
  private held: number[] = [];
  private afterReturn = false;
  /** The last bytes before this slice, and before the next. */
  private before: number[] = [];
  private latest: number[] = Array(LOOK_BEHIND).fill(LINE_FEED);

  constructor(private readonly rules: SliceRules) {}

  /** Moves on to the next bytes, `LONG_SLICE_BYTES` at most. An empty chunk ends the input, and releases a broken character. */
  load(chunk: Uint8Array): void {
    this.bytes.set(this.held);
    this.bytes.set(chunk, this.held.length);
    this.length = this.held.length + chunk.length;
    this.held = [];
    if (this.rules.lineEnds) this.unifyLineEnds();
    if (this.rules.encoding && chunk.length > 0) this.holdUnfinishedCharacter();
    this.bytes[this.length] = LINE_FEED;
    this.before = this.latest;
    this.latest = this.before.map((_, index) => this.byteAt(this.length - LOOK_BEHIND + index));
  }

  /** `at` may be as low as `-LOOK_BEHIND`. Line ends stand before the input. */
  byteAt(at: number): number {
    return at < 0 ? this.before[LOOK_BEHIND + at] : this.bytes[at];
  }

  /** Whether this ASCII text comes just before `at`. */
  follows(text: string, at: number): boolean {
    for (let back = 1; back <= text.length; back++) {
      if (this.byteAt(at - back) !== text.charCodeAt(text.length - back)) return false;
    }
    return true;
  }

  /** Throws where the bytes are no character. */
  codePointAt(at: number): number {
    const first = this.bytes[at];
    return first < 0x80 ? first : this.wideCodePointAt(at, first);
  }

  /** Bytes that are no character become U+FFFD. */
  text(from: number, to: number): string {
    const text = UTF8.decode(this.bytes.subarray(from, to));
    this.hadBadText ||= text.includes("\ufffd");
    return text;
  }

  /** Does the same as `text`, but faster, for bytes that are known to be ASCII. */
  ascii(from: number, to: number): string {
    if (to - from > SHORT_TEXT) return this.text(from, to);
    const { bytes } = this;
    const codes = CODES[to - from];
    for (let index = 0; index < codes.length; index++) codes[index] = bytes[from + index];
    return String.fromCharCode.apply(undefined, codes);
  }

  /** The index of the next LF, or `length`. */
  lineEnd(from: number): number {
    return this.bytes[from] === LINE_FEED ? from : this.kernel.lineEnd(from);
  }

  private wideCodePointAt(at: number, first: number): number {
    const count = characterBytes(first);
    let codePoint = first & (0x7f >> count);
    let isValid = first < 0xf8;
    for (let next = at + 1; next < at + count; next++) {
      isValid &&= this.bytes[next] >> 6 === 2;
      codePoint = (codePoint << 6) | (this.bytes[next] & 0x3f);
    }
    const isScalar = codePoint <= 0x10ffff && codePoint >> 11 !== 0xd800 >> 11;
    if (isValid && isScalar && codePoint >= SMALLEST_CODE_POINTS[count]) return codePoint;
    throw undecodable(this.rules.encoding ?? "utf-8");
  }

  private unifyLineEnds(): void {
    const { bytes, length, afterReturn } = this;
    this.afterReturn = length > 0 && bytes[length - 1] === CARRIAGE_RETURN;
    this.length = this.kernel.unifyLineEnds(afterReturn && bytes[0] === LINE_FEED ? 1 : 0, length);
  }

  private holdUnfinishedCharacter(): void {
    const { bytes, length } = this;
    for (let at = length - 1; at >= Math.max(0, length - 3) && bytes[at] >= 0x80; at--) {
      if (at + characterBytes(bytes[at]) > length) this.length = at;
    }
    this.held = [...bytes.subarray(this.length, length)];
  }
}
