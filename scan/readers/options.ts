// This file checks the options that say how to read an input, in one place for the command line and the library.

import { OptionError } from "../../core/errors.js";
import type { OptionNames } from "../../core/misspelt.js";
import type { Mode } from "../../core/mode.js";
import { oneOf } from "../../core/options.js";
import type { StopSignal } from "./abort.js";
import { encodingNamed } from "./bytes/encoding.js";
import type { RecordNames } from "./formats/record-names.js";

export const FORMATS = ["text", "fasta", "fastq", "genbank", "embl"] as const;

export type Format = (typeof FORMATS)[number];

export interface ReadOptions {
  /** By default the format is recognised from the content. */
  readonly format?: Format;
  /** The encoding of bytes that carry no byte-order mark, such as `windows-1252`. Default UTF-8. */
  readonly encoding?: string;
  /** Makes each line of plain text a record. */
  readonly lines?: boolean;
  /** Takes raw bytes as the symbols: nothing is unpacked or decoded. */
  readonly bytes?: boolean;
  /** Ignores case, accents, spaces and punctuation. */
  readonly letters?: boolean;
  /** Names GenBank and EMBL records by accession and version, such as `A1.2`, as their FASTA is named. */
  readonly accession?: boolean;
  /**
   * Reads only this stretch of one record, written as samtools writes it: `chr1:101-200` counts from 1 and includes
   * both ends. Results keep the record's own positions.
   */
  readonly region?: string;
  /** In DNA, reads lower-case bases as N, which pairs with nothing. Repeat maskers mark repeats with lower case. */
  readonly skipMasked?: boolean;
  /**
   * Treats each record as a circle. A result that crosses the origin has an `end` past the record's length. For
   * `scan` it needs `exact`.
   */
  readonly circular?: boolean;
  /** Is called with a line of text for each oddity in an input that is read all the same, a few dozen times at most. */
  readonly onWarning?: (message: string) => void;
  /**
   * An `AbortSignal` that stops the work, even while the input is silent. The input is then closed, and the loop
   * over the results throws the signal's `reason`.
   */
  readonly signal?: StopSignal | null;
}

export const READ_OPTIONS: OptionNames<ReadOptions> = {
  format: true,
  encoding: true,
  lines: true,
  bytes: true,
  letters: true,
  accession: true,
  region: true,
  skipMasked: true,
  circular: true,
  onWarning: true,
  signal: true,
};

export interface Reading extends Omit<ReadOptions, "signal" | "region"> {
  readonly mode: Mode;
  /** The text was typed and not saved, so it is plain text and every line end is kept as it is. */
  readonly verbatim?: boolean;
  /** Records how each symbol was written, where `letters` hides that. */
  readonly origins?: boolean;
  /** Answers so far are awaited from a stream that may fall silent, so its start is not held back for long. */
  readonly live?: boolean;
  /** The results will be printed as BED, so whatever BED cannot express gets a warning. */
  readonly bed?: boolean;
  /** The names in the earlier inputs of a run whose results do not say which input they are from. */
  readonly names?: RecordNames;
}

export function resolveReading(
  options: Omit<ReadOptions, "format"> & { format?: string },
  mode: Mode,
): Reading {
  const { lines, bytes, letters, accession, skipMasked, circular, onWarning } = options;
  if (skipMasked && mode !== "dna") {
    throw new OptionError("only DNA has masked bases to skip, so give mode dna, or for list, mirror");
  }
  if (onWarning !== undefined && typeof onWarning !== "function") {
    throw new OptionError("onWarning must be a function");
  }
  const format = options.format === undefined ? undefined : oneOf("format", options.format, FORMATS);
  const encoding = options.encoding === undefined ? undefined : encodingNamed(options.encoding);
  if (bytes && (letters || encoding)) {
    throw new OptionError(
      `bytes are not decoded, so give either bytes or ${letters ? "letters" : "encoding"}`,
    );
  }
  if ((bytes || lines) && (format ?? "text") !== "text") {
    throw new OptionError(`give either ${bytes ? "bytes" : "lines"} or format ${format}, not both`);
  }
  return {
    mode,
    format: bytes || lines ? "text" : format,
    encoding,
    lines,
    bytes,
    letters,
    accession,
    skipMasked,
    circular,
    onWarning,
  };
}
