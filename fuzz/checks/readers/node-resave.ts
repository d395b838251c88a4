// This file saves a text in the many ways that users do. None of them may change what is read.

import { Buffer } from "node:buffer";
import { gzipSync } from "node:zlib";
import { codePoints } from "../../../core/code-points.js";

const BOM = "\ufeff";

function utf32(text: string): Buffer {
  const letters = codePoints(text);
  const bytes = Buffer.alloc(4 * letters.length);
  for (const [index, codePoint] of letters.entries()) bytes.writeUInt32LE(codePoint, 4 * index);
  return bytes;
}

function gzipMembers(text: string): Buffer {
  const bytes = Buffer.from(text);
  const middle = bytes.length >> 1;
  return Buffer.concat([bytes.subarray(0, middle), "", bytes.subarray(middle)].map((part) => gzipSync(part)));
}

/** Each takes a text whose line ends are LF. */
export const RESAVES: Record<string, (text: string) => Uint8Array> = {
  "a byte-order mark": (text) => Buffer.from(BOM + text),
  CRLF: (text) => Buffer.from(text.replaceAll("\n", "\r\n")),
  CR: (text) => Buffer.from(text.replaceAll("\n", "\r")),
  "UTF-16LE and CRLF": (text) => Buffer.from(BOM + text.replaceAll("\n", "\r\n"), "utf16le"),
  "UTF-16BE": (text) => Buffer.from(BOM + text, "utf16le").swap16(),
  "UTF-32LE": (text) => utf32(BOM + text),
  "UTF-32BE": (text) => utf32(BOM + text).swap32(),
  "gzip in three members": gzipMembers,
};
