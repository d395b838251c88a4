// This file turns bytes into symbols, in memory that does not grow with the input. The stream flows one way, through
// three folders:
//
//   bytes/     unpacks and decodes     chunks of bytes -> chunks of UTF-8
//   formats/   finds the records       slices of UTF-8 -> names, and the lines that hold a sequence
//   symbols/   turns them into symbols those lines     -> pieces of symbols
//
// Each stage streams, and none lets the cuts between chunks change a symbol.

import { PalstreamError } from "../../core/errors.js";
import type { Chunks } from "./bytes/chunks.js";
import { openBytes } from "./bytes/open.js";
import { describePlace, Warnings } from "./complaints.js";
import { LONG_SLICE_BYTES, SLICE_BYTES } from "./constants.js";
import { detectStart } from "./formats/detect/detect.js";
import type { Parser } from "./formats/parser.js";
import { makeParser } from "./formats/parsers.js";
import type { Format, Reading } from "./options.js";
import { Slice } from "./slice.js";
import type { Piece } from "./symbols/piece.js";
import { PieceWriter } from "./symbols/piece-writer.js";

const END = new Uint8Array(0);

/** The stages get no way to close the source: that is done once, by `close`. */
function lend(source: Chunks): { chunks: Chunks; close(): Promise<void> } {
  const iterator = source[Symbol.asyncIterator]();
  let isWaiting = false;
  const next = (): Promise<IteratorResult<Uint8Array>> => {
    isWaiting = true;
    return iterator.next().finally(() => (isWaiting = false));
  };
  return {
    chunks: { [Symbol.asyncIterator]: () => ({ next }) },
    async close() {
      // A silent stream that is still being waited for closes only with its next chunk.
      if (isWaiting) iterator.return?.().catch(() => {});
      else await iterator.return?.();
    },
  };
}

/** A batch should have about this many records at most, so that its objects die young and cost no memory. */
const RECORDS_PER_BATCH = 1024;
const SHORT_SLICE_BYTES = SLICE_BYTES / 32;

/** How many bytes to parse next, given that the last slice had so many bytes and ended so many records. */
function nextSliceSize(
  format: Format,
  { letters, origins, lines }: Reading,
  bytes: number,
  records: number,
): number {
  if (letters && origins) return SHORT_SLICE_BYTES;
  const most = lines ? SLICE_BYTES / 8 : format === "fasta" && records === 0 ? LONG_SLICE_BYTES : SLICE_BYTES;
  if (records === 0) return most;
  return Math.max(SHORT_SLICE_BYTES, Math.min(most, Math.floor((RECORDS_PER_BATCH * bytes) / records)));
}

/**
 * Gives the input's records as batches of pieces. An input without any has one empty record. `source` names
 * a record of plain text, and the input in errors and warnings. All that precedes an error is given before it is thrown.
 */
export async function* readPieces(chunks: Chunks, source: string, reading: Reading): AsyncGenerator<Piece[]> {
  const input = lend(chunks);
  const warnings = new Warnings(source, reading.onWarning);
  let out: PieceWriter | undefined;
  let parser: Parser | undefined;
  try {
    const bytes = await openBytes(input.chunks, reading);
    const { text, start } = await detectStart(bytes.text, reading, warnings);
    const lineEnds = Boolean(reading.lines || !(reading.bytes || reading.verbatim));
    const slice = new Slice({
      encoding: bytes.encoding ?? (reading.mode === "dna" ? "utf-8" : undefined),
      lineEnds,
    });
    out = new PieceWriter();
    parser = await makeParser(start, { source, reading, slice, out, warnings });
    let size = nextSliceSize(start.format, reading, SLICE_BYTES / 4, RECORDS_PER_BATCH);
    for await (const chunk of text) {
      for (let at = 0; at < chunk.length; ) {
        const [part, recordsBefore] = [chunk.subarray(at, at + size), out.records];
        try {
          parser.parse(part);
          at += part.length;
          size = nextSliceSize(start.format, reading, part.length, out.records - recordsBefore);
        } finally {
          // The symbols are taken at once, even after an error, because the next reader to run will overwrite the kernel's memory.
          yield out.take();
        }
      }
    }
    parser.parse(END);
    parser.finish();
    if (out.records === 0) {
      out.begin(source);
      out.end();
    }
    yield out.take();
    parser = undefined;
    bytes.requireCleanEnd();
  } catch (error) {
    parser?.abandon();
    if (out) yield out.take();
    if (error instanceof PalstreamError)
      error.message = `${describePlace(source, parser ?? {})}: ${error.message}`;
    throw error;
  } finally {
    out?.close();
    await input.close();
  }
}
