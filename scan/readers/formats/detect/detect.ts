// This file holds back the start of a text until its format is known: one line for most sequence files, more below a
// title.

import { InputError } from "../../../../core/errors.js";
import type { Chunks } from "../../bytes/chunks.js";
import { lookAhead } from "../../bytes/peek.js";
import type { Warnings } from "../../complaints.js";
import type { Reading } from "../../options.js";
import { Sniffer, type Start } from "./sniffer.js";

/** The first record is looked for this far. */
export const MAX_TITLE_BYTES = 1 << 18;
/** With a given format it is looked for this far. Prose is watched as far, so that a warning can advise `--format`. */
export const MAX_WATCHED_BYTES = 1 << 20;
const LIVE_WAIT_MILLISECONDS = 250;

const PROSE: Start = { format: "text", line: 1 };

function warnOfProse(sniffer: Sniffer, warnings: Warnings): void {
  const verdict = sniffer.conclude() ?? sniffer.suspect;
  if (verdict === undefined) return;
  if (typeof verdict === "string") warnings.add("prose", {}, `read as plain text, but ${verdict}`);
  else {
    const { format, line } = verdict;
    warnings.add(
      "prose",
      { line },
      `read as plain text, though a record seems to start here; for that, use --format ${format}`,
    );
  }
}

/** Lets the sniffer see what passes, from `skip` bytes on, in case the text is no prose after all. */
async function* watched(text: Chunks, skip: number, sniffer: Sniffer, warnings: Warnings): Chunks {
  let passed = 0;
  let isWatching = true;
  for await (const chunk of text) {
    if (isWatching) {
      sniffer.feed(chunk.subarray(Math.max(0, skip - passed), MAX_WATCHED_BYTES - passed));
      passed += chunk.length;
      isWatching = passed < MAX_WATCHED_BYTES && sniffer.verdict === undefined;
      if (!isWatching) warnOfProse(sniffer, warnings);
    }
    yield chunk;
  }
  sniffer.takeLine();
  warnOfProse(sniffer, warnings);
}

export async function detectStart(
  chunks: Chunks,
  reading: Reading,
  warnings: Warnings,
): Promise<{ start: Start; text: Chunks }> {
  const { format } = reading;
  if (format === "text" || reading.verbatim) return { start: PROSE, text: chunks };
  const sniffer = new Sniffer(reading);
  const limit = format === undefined ? MAX_TITLE_BYTES : MAX_WATCHED_BYTES;
  let fed = 0;
  const isEnough = (chunk: Uint8Array): boolean => {
    const part = chunk.subarray(0, limit - fed);
    sniffer.feed(part);
    fed += part.length;
    return fed === limit || sniffer.verdict !== undefined;
  };
  const text = await lookAhead(
    chunks,
    isEnough,
    reading.live && !format ? LIVE_WAIT_MILLISECONDS : undefined,
  );
  sniffer.takeLine();
  const verdict = sniffer.conclude();
  if (typeof verdict === "string") {
    const isProsePossible = reading.mode !== "dna";
    throw new InputError(isProsePossible ? `${verdict}, or use --format text` : verdict);
  }
  if (verdict === undefined) {
    return format
      ? { start: { format, line: 1 }, text }
      : { start: PROSE, text: watched(text, fed, sniffer, warnings) };
  }
  if (verdict.isTitled) {
    const lines = verdict.line === 2 ? "line 1 is" : `lines 1 to ${verdict.line - 1} are`;
    warnings.add(
      "title",
      {},
      `${lines} passed over, as a title above the first ${verdict.format.toUpperCase()} record`,
    );
  }
  return { start: verdict, text };
}
