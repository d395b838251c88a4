// This file describes a speller, which takes the lines of a record from a parser and turns them into symbols.

import type { Warnings } from "../complaints.js";
import type { Reading } from "../options.js";
import type { Slice } from "../slice.js";
import type { PieceWriter } from "./piece-writer.js";

/** What a parser and its speller share while they read one input. */
export interface ReadContext {
  /** The input's name. */
  readonly source: string;
  readonly reading: Reading;
  readonly slice: Slice;
  readonly out: PieceWriter;
  readonly warnings: Warnings;
}

/** Turns the parts of lines into symbols. */
export interface Speller {
  readonly keepsLineEnds: boolean;
  /** Reads a part of a line, perhaps empty, and returns the index of the LF that ends the part. */
  read(from: number): number;
  endLine(): void;
  /** Writes out what was held back, because the record has no more symbols. */
  close(): void;
}

/** Every byte is a symbol. */
export function rawBytes({ slice, out }: ReadContext): Speller {
  return {
    keepsLineEnds: true,
    read(from) {
      const end = slice.lineEnd(from);
      out.addBytes(from, end);
      return end;
    },
    endLine() {},
    close() {},
  };
}
