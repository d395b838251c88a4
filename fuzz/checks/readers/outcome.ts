// This file reads an input, and puts what came of it into a form that can be compared.

import { PalstreamError } from "../../../core/errors.js";
import type { Chunks } from "../../../scan/readers/bytes/chunks.js";
import type { Reading } from "../../../scan/readers/options.js";
import { readPieces } from "../../../scan/readers/read.js";

export const SOURCE = "input";

export type NamedText = [name: string, text: string];

export interface ReadOutcome {
  /** The records that were given as whole. */
  readonly records: NamedText[];
  readonly error?: string;
  readonly warnings?: string[];
}

export type Reader = (parts: Iterable<Uint8Array>, reading: Reading) => Promise<ReadOutcome>;

/** Spoils each chunk once the next is asked for, as a source that reuses its buffer does. */
async function* shortLived(parts: Iterable<Uint8Array>): Chunks {
  for (const part of parts) {
    const chunk = Uint8Array.from(part);
    yield chunk;
    chunk.fill(0x3f);
  }
}

/** Throws only what the readers did not mean to throw. */
export const outcomeOf: Reader = async (parts, reading) => {
  const records: NamedText[] = [];
  const said: { error?: string; warnings?: string[] } = {};
  const onWarning = (message: string): void => {
    said.warnings = [...(said.warnings ?? []), message];
  };
  let text = "";
  try {
    for await (const pieces of readPieces(shortLived(parts), SOURCE, { ...reading, onWarning })) {
      for (const { record, symbols, last } of pieces) {
        for (const symbol of symbols) text += String.fromCodePoint(symbol);
        if (!last) continue;
        records.push([record, text]);
        text = "";
      }
    }
  } catch (error) {
    if (!(error instanceof PalstreamError)) throw error;
    said.error = error.message;
  }
  return { records, ...said };
};

export function* cutUp(bytes: Uint8Array, nextSize: () => number): Iterable<Uint8Array> {
  for (let at = 0; at < bytes.length; ) {
    const end = at + nextSize();
    yield bytes.subarray(at, end);
    at = end;
  }
}
