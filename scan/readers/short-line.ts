// This file takes a shortcut for a string that is one short line of plain ASCII. Setting up the stages of `readPieces`
// would cost many times more than the search. A test holds the two ways equal.

import { toBase } from "../../core/mode.js";
import { Head } from "./bytes/peek.js";
import { binaryRefusal } from "./bytes/signatures.js";
import { Sniffer } from "./formats/detect/sniffer.js";
import type { Reading } from "./options.js";

const PROSE = /^[ -~]{1,1024}$/;
const BASES = /^[ACGTacgt]{1,1024}$/;

/** Its symbols, or nothing if anything about it needs the stages. */
export function shortLineSymbols(text: string, reading: Reading): Uint8Array | undefined {
  const { mode, format, encoding, lines, letters } = reading;
  if (
    lines ||
    letters ||
    reading.skipMasked ||
    encoding !== "utf-8" ||
    (format ?? "text") !== "text" ||
    reading.bytes
  )
    return undefined;
  if (!(mode === "dna" ? BASES : PROSE).test(text) || binaryRefusal(new Head(text))) return undefined;
  const bytes = new Uint8Array(text.length).map((_, index) => text.charCodeAt(index));
  if (mode === "dna") return bytes.map(toBase);
  const sniffer = new Sniffer(reading);
  sniffer.feed(bytes);
  sniffer.takeLine();
  return (sniffer.conclude() ?? sniffer.suspect) === undefined ? bytes : undefined;
}
