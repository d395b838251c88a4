// This file offers `palstream scan` as a function of the library.

import { SCAN_GUARANTEE } from "../core/guarantee.js";
import type { OptionNames } from "../core/misspelt.js";
import { COMMON_OPTIONS, givenOptions, type Options, resolveOptions } from "../core/options.js";
import type { EngineName } from "./engines.js";
import { oneByOne, watchOf } from "./readers/abort.js";
import { callOpener, type Opener, openerOf } from "./readers/again/opener.js";
import type { ByteInput } from "./readers/bytes/chunks.js";
import { READ_OPTIONS, type ReadOptions, resolveReading } from "./readers/options.js";
import { readInput } from "./readers/read-input.js";
import { regionOf } from "./readers/region.js";
import type { Piece } from "./readers/symbols/piece.js";
import type { ScanResult } from "./scan-result.js";
import { makeScanner } from "./scanner.js";

export type { ByteInput as ScanInput, ScanResult };

/**
 * The options of `scan`.
 *
 * @example
 * ```ts
 * import { scan, type ScanOptions } from "palstream";
 *
 * const options: ScanOptions = { lines: true, letters: true };
 * for await (const { length } of scan("Step on no pets!\nNo way\n", options)) console.log(length);
 * // => 12
 * // => 1
 * ```
 */
export interface ScanOptions extends Options, ReadOptions {
  /** The engine that reads the stream. The default is `realtime`, the fastest. */
  readonly engine?: EngineName;
  /**
   * Gives the true longest palindrome, or the leftmost of several, in bounded memory. A record whose first answer is not
   * exact is read again, so a stream must come from a function that opens it anew. Does not go with `every`.
   */
  readonly exact?: boolean;
  /** Also gives the answer so far after every so many symbols of a record. */
  readonly every?: number;
  /** Names the input in errors, and the records of plain text. Default: a `File`'s name, or `input`. */
  readonly name?: string;
}

const OPTIONS: OptionNames<ScanOptions> = {
  ...COMMON_OPTIONS,
  ...READ_OPTIONS,
  engine: true,
  exact: true,
  every: true,
  name: true,
};

/**
 * The longest palindrome of each record of `input`, which is read as a file with that content would be.
 * It may be a string, bytes, a `File` or `Blob`, a stream, any iterable of chunks, or a function that gives one.
 * With the default engine: amortised O(1) time a symbol, O(log(nε)/ε) memory; the default is `epsilon: 0.01`.
 *
 * For the palindrome in a string, use `longestPalindrome`. Read as a file, a string has three traps:
 * - CRLF counts as one symbol, so offsets after it are not the string's;
 * - the text is normalised to NFC, which shifts offsets too;
 * - its format is told by content, so "@anna" is taken for FASTQ, unless `format` is `"text"`.
 *
 * A bad option throws an `OptionError` at once. Bad input throws an `InputError` or a `LimitError` from the
 * loop, after the records before it. Warnings go to `onWarning`. Leaving the loop closes the input.
 *
 * @example
 * ```ts
 * import { scan } from "palstream";
 *
 * for await (const { record, start, end } of scan(">site\nccGAATTCag\n", { mode: "dna" })) {
 *   console.log(record, start, end); // => site 2 8
 * }
 * ```
 */
export function scan(
  input: ByteInput | Opener,
  options: ScanOptions = {},
): AsyncGenerator<ScanResult, void, undefined> {
  const given = givenOptions("scan", options, OPTIONS);
  const problem = resolveOptions(given, SCAN_GUARANTEE);
  // A bad option must throw now, although a function may open the input only later.
  resolveReading(given, problem.mode);
  regionOf(given);
  const watch = watchOf(given.signal);
  const scanner = makeScanner(given, problem);
  const open = given.exact ? openerOf(input) : input;
  async function* read(how: ScanOptions): AsyncGenerator<Piece[]> {
    yield* readInput(
      typeof open === "function" ? await callOpener(open, watch) : open,
      how,
      problem.mode,
      watch,
    );
  }
  const reopen = (): AsyncGenerator<Piece[]> => read({ ...given, onWarning: undefined });
  return oneByOne(
    scanner.scan(read(given), given.exact ? { reopen, reopenQuietly: reopen } : undefined),
    watch,
  );
}
