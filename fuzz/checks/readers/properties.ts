// This file checks what must hold of the readers on any bytes at all. The property tests and jsfuzz both use it.

import { FORMATS, type Reading, resolveReading } from "../../../scan/readers/options.js";
import { Dice } from "../../cases/families/dice.js";
import { RESAVES } from "./node-resave.js";
import { cutUp, outcomeOf, type Reader, type ReadOutcome } from "./outcome.js";
import { plainRecords } from "./plain-reader.js";

/** A case is a byte that picks one of these, a byte that seeds the cuts, and then the file. */
export const READINGS: readonly Reading[] = (["any", "dna"] as const).flatMap((mode) =>
  [
    {},
    ...FORMATS.map((format) => ({ format })),
    { lines: true },
    { letters: true },
    { letters: true, format: "text" },
    { letters: true, lines: true },
    { bytes: true },
    { bytes: true, lines: true },
    { encoding: "windows-1252" },
    { encoding: "shift_jis" },
    { encoding: "utf-16be" },
  ].map((options) => resolveReading(options, mode)),
);

/** Where these are noticed depends on the chunks: zlib gives nothing of a step that fails, and tar's mark is late. */
const LATE_REFUSAL = /gzip data is damaged|tar archive/;
/** Control characters and marks at the start make a file look like another encoding, or a binary format; U+FFFD was no text. */
const AMBIGUOUS = /[^\P{Cc}\n\t]|^\ufeff|^BZh|\ufffd/u;

function requireSame(claim: string, expected: ReadOutcome, found: ReadOutcome): void {
  const [left, right] = [expected, found].map((outcome) => JSON.stringify(outcome));
  if (left !== right) throw new Error(`${claim}: expected ${left}, found ${right}`);
}

/** Throws if `read` crashes, differs from the plain reader, or depends on the chunks or on how the file was saved. */
export async function checkReader(bytes: Uint8Array, read: Reader = outcomeOf): Promise<void> {
  const [choice = 0, seed = 0] = bytes;
  const reading = READINGS[choice % READINGS.length];
  const file = bytes.subarray(2);
  const dice = new Dice(seed);
  const inChunks = (whole: Uint8Array): Promise<ReadOutcome> =>
    read(
      cutUp(whole, () => (seed % 4 === 0 ? 1 : dice.scale(64))),
      reading,
    );
  const [outcome, chunked] = [await read([file], reading), await inChunks(file)];
  if (outcome.error && chunked.error && LATE_REFUSAL.test(outcome.error + chunked.error)) return;
  requireSame("the chunks changed the result", outcome, chunked);

  const text = new TextDecoder("utf-8", { ignoreBOM: true }).decode(file);
  if (reading.bytes || reading.encoding || AMBIGUOUS.test(text)) return;
  const records = plainRecords(text, reading);
  if (records) requireSame("the plain reader differs", { records }, { ...outcome, warnings: undefined });
  const [way, resave] = dice.pick(Object.entries(RESAVES));
  requireSame(`saving with ${way} changed the result`, outcome, await inChunks(resave(text)));
}
