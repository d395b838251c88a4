// This file turns strings and arrays into symbols as they are, with no decoding or normalising. Engines are fastest on
// bytes, so it gives bytes where it can.

import { type Mode, type Symbols, toBase, toSymbol } from "../core/mode.js";

/** On a short text, making a typed array would take longer than the search. */
const SHARED_BYTES = new Uint8Array(1 << 12);
/** Below this, a loop beats the call to the encoder. */
const WORTH_ENCODING = 64;

/** Writes a string's code points into `out`, and returns their count. Half a surrogate pair stands for itself. */
export function readCodePoints(text: string, out: Uint32Array): number {
  let count = 0;
  for (let index = 0; index < text.length; index++) {
    let codePoint = text.charCodeAt(index);
    if ((codePoint & 0xfc00) === 0xd800) codePoint = text.codePointAt(index) as number;
    if (codePoint > 0xffff) index++;
    out[count++] = codePoint;
  }
  return count;
}

/** Nothing, unless all of `text` is Latin-1 and valid in the mode. The next call may overwrite the result. */
export function latinSymbols(text: string, mode: Mode): Uint8Array | undefined {
  const { length } = text;
  const bytes = length <= SHARED_BYTES.length ? SHARED_BYTES.subarray(0, length) : new Uint8Array(length);
  // Only ASCII fits whole into as many bytes as it has units.
  if (length < WORTH_ENCODING || new TextEncoder().encodeInto(text, bytes).read < length) {
    for (let index = 0; index < length; index++) {
      const unit = text.charCodeAt(index);
      if (unit > 0xff) return undefined;
      bytes[index] = unit;
    }
  }
  for (let index = 0; mode === "dna" && index < length; index++) {
    bytes[index] = toBase(bytes[index]);
    if (bytes[index] === 0) return undefined;
  }
  return bytes;
}

/** Throws `InputError` at the first that is no symbol of the mode. `taken` only places that error. */
export function checkedSymbols(codePoints: ArrayLike<number>, mode: Mode, taken: number): Symbols {
  if (codePoints instanceof Uint8Array && mode !== "dna") return codePoints;
  const symbols = new Uint32Array(codePoints.length);
  let bits = 0;
  for (let index = 0; index < symbols.length; index++) {
    symbols[index] = toSymbol(mode, codePoints[index], taken + index);
    bits |= symbols[index];
  }
  return bits < 256 ? new Uint8Array(symbols) : symbols;
}
