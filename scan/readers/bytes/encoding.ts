// Tells the encoding, and brings it to UTF-8, which is all that the parsers know.

import { OptionError } from "../../../core/errors.js";
import { describeValue } from "../../../core/options.js";
import { LONG_SLICE_BYTES, SLICE_BYTES } from "../constants.js";
import type { Chunks } from "./chunks.js";
import type { Head } from "./peek.js";

const MARKS = [
  ["utf-8", "\xef\xbb\xbf"],
  ["utf-32le", "\xff\xfe\0\0"],
  ["utf-32be", "\0\0\xfe\xff"],
  ["utf-16le", "\xff\xfe"],
  ["utf-16be", "\xfe\xff"],
] as const;

/** The standard name for one of an encoding's labels. */
export function encodingNamed(label: string): string {
  const unicode = /^utf-?(8|16|32)-?(le|be|sig)?$/.exec(String(label).toLowerCase());
  if (unicode) return unicode[1] === "8" ? "utf-8" : `utf-${unicode[1]}${unicode[2] === "be" ? "be" : "le"}`;
  try {
    return new TextDecoder(label).encoding;
  } catch {
    throw new OptionError(
      `encoding must be a name such as utf-8, utf-16le, windows-1252 or shift_jis; got ${describeValue(label)}`,
    );
  }
}

/** A byte-order mark is believed first, then the user. Four Latin letters with NUL between are UTF-16. */
export function detectEncoding(head: Head, given: string | undefined): { name: string; markBytes: number } {
  const marked = MARKS.find(([, mark]) => head.has(mark));
  if (marked) return { name: marked[0], markBytes: marked[1].length };
  const hasZerosAt = (parity: number): boolean =>
    [0, 1, 2, 3, 4, 5, 6, 7].every((at) => head.passes(at, (byte) => (byte === 0) === (at % 2 === parity)));
  return { name: given ?? (hasZerosAt(1) ? "utf-16le" : hasZerosAt(0) ? "utf-16be" : "utf-8"), markBytes: 0 };
}

export async function* toUtf8(chunks: Chunks, name: string, markBytes: number): Chunks {
  const decode = name === "utf-8" ? undefined : (await import("./decoders.js")).decoderFor(name);
  const step = decode ? SLICE_BYTES : LONG_SLICE_BYTES;
  let skip = markBytes;
  for await (const chunk of chunks) {
    for (let at = skip; at < chunk.length; at += step) {
      const part = chunk.subarray(at, at + step);
      if (decode) yield* decode(part);
      else yield part;
    }
    skip = Math.max(0, skip - chunk.length);
  }
  if (decode) yield* decode();
}
