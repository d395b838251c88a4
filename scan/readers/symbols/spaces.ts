// This file tells spaces and letters apart in sequence files.

import { LINE_FEED } from "../constants.js";
import { characterBytes, type Slice } from "../slice.js";

/** A zero-width space, a byte-order mark and the DOS end mark count too, as pasting and joining files leave them behind. */
export function isSpace(codePoint: number): boolean {
  if (codePoint < 0x80)
    return codePoint === 0x20 || (codePoint >= 9 && codePoint <= 13) || codePoint === 0x1a;
  return /[\s\u200b]/.test(String.fromCodePoint(codePoint));
}

/** The index of the first character from `from` on that is no space, or of the line's end. */
export function skipSpaces(slice: Slice, from: number): number {
  const { bytes } = slice;
  let at = from;
  while (bytes[at] !== LINE_FEED && isSpace(slice.codePointAt(at))) at += characterBytes(bytes[at]);
  return at;
}

export function isAsciiLetter(byte: number): boolean {
  return (byte | 0x20) >= 0x61 && (byte | 0x20) <= 0x7a;
}
