// This file tells which encoding the input has, and converts it to UTF-8, which is all that the parsers know.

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

/** Names that Windows, Python and iconv use, and that the Encoding Standard lacks. */
const OTHER_LABELS = new Map([
  ["cp874", "windows-874"],
  ["cp932", "shift_jis"],
  ["cp936", "gbk"],
  ["cp949", "euc-kr"],
  ["uhc", "euc-kr"],
  ["cp950", "big5"],
]);
const UTF8_MARK = Uint8Array.of(0xef, 0xbb, 0xbf);

/** The standard name for one of an encoding's labels. */
export function encodingNamed(label: string): string {
  const name = typeof label === "string" ? label.toLowerCase() : "";
  const unicode = /^utf-?(8|16|32)-?(le|be|sig)?$/.exec(name);
  if (unicode) return unicode[1] === "8" ? "utf-8" : `utf-${unicode[1]}${unicode[2] === "be" ? "be" : "le"}`;
  try {
    return new TextDecoder(OTHER_LABELS.get(name) ?? label).encoding;
  } catch {
    throw new OptionError(
      `encoding must be a name such as utf-8, utf-16le, windows-1252 or shift_jis that this runtime knows; got ${describeValue(label)}`,
    );
  }
}

/** A byte-order mark is believed first, then the user. Four Latin letters with NUL between are UTF-16. */
export function detectEncoding(head: Head, given: string | undefined): string {
  const marked = MARKS.find(([, mark]) => head.has(mark));
  if (marked) return marked[0];
  const hasZerosAt = (parity: number): boolean =>
    [0, 1, 2, 3, 4, 5, 6, 7].every((at) => head.passes(at, (byte) => (byte === 0) === (at % 2 === parity)));
  return given ?? (hasZerosAt(1) ? "utf-16le" : hasZerosAt(0) ? "utf-16be" : "utf-8");
}

async function* decoded(chunks: Chunks, name: string): Chunks {
  const decode = (await import("./decoders.js")).decoderFor(name);
  for await (const chunk of chunks) {
    for (let at = 0; at < chunk.length; at += SLICE_BYTES)
      yield* decode(chunk.subarray(at, at + SLICE_BYTES));
  }
  yield* decode();
}

/** Drops the byte-order marks at the start. There are several where a tool has added its own to a marked file. */
export async function* toUtf8(chunks: Chunks, name: string): Chunks {
  let isAtStart = true;
  /** How many bytes of a mark have been seen, and held back. */
  let matched = 0;
  for await (const chunk of name === "utf-8" ? chunks : decoded(chunks, name)) {
    let at = 0;
    for (; isAtStart && chunk[at] === UTF8_MARK[matched]; at++) matched = (matched + 1) % UTF8_MARK.length;
    if (isAtStart && at < chunk.length) {
      isAtStart = false;
      if (matched > 0) yield UTF8_MARK.subarray(0, matched);
    }
    for (; at < chunk.length; at += LONG_SLICE_BYTES) yield chunk.subarray(at, at + LONG_SLICE_BYTES);
  }
  if (isAtStart && matched > 0) yield UTF8_MARK.subarray(0, matched);
}
