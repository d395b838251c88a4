// One input of a command, wherever it comes from: a file, standard input, --text or --family.

import { OptionError } from "../../core/errors.js";
import type { Symbols } from "../../core/mode.js";
import { oneOf, type Problem, wholeNumber } from "../../core/options.js";
import { type Chunks, chunksOf } from "../../scan/readers/bytes/chunks.js";
import { type Reading, resolveReading } from "../../scan/readers/options.js";
import { readPieces } from "../../scan/readers/read.js";
import type { Piece } from "../../scan/readers/symbols/piece.js";
import type { Terminal } from "../output/terminal.js";
import { type ByteSource, openFile, openStdin } from "./bytes.js";
import type { InputFlags } from "./flags.js";
import { printWarning } from "./warnings.js";

const MAX_FAMILY_SYMBOLS = 100_000_000;

export interface Watch {
  readonly signal?: AbortSignal;
  readonly origins?: boolean;
  readonly onBytes?: (count: number) => void;
}

export interface Source {
  readonly name: string;
  /** In bytes, where known. */
  readonly size?: number;
  /** Call one of these, once. */
  pieces(watch?: Watch): AsyncGenerator<Piece[]>;
  close?(): void;
  /** Where the input can be read again: keeps it at hand until the result is closed. Call before `pieces`. */
  keep?(): Kept;
}

export interface Kept {
  /** From the start, at every call. */
  pieces(watch?: Watch): AsyncGenerator<Piece[]>;
  close?(): void;
}

async function familySource(flags: InputFlags, { mode, seed }: Problem): Promise<Source> {
  const { FAMILY_NAMES, familyText } = await import("../../fuzz/cases/families/index.js");
  const name = oneOf("family", flags.family, FAMILY_NAMES);
  const length = wholeNumber("length", flags.length);
  const unused = (["format", "encoding", "lines", "bytes", "letters", "accession"] as const).find(
    (flag) => flags[flag],
  );
  if (unused) throw new OptionError(`--family makes symbols, not a file to read, so leave out --${unused}`);
  if (length > MAX_FAMILY_SYMBOLS) {
    throw new OptionError(`--family holds its text, so --length can be at most ${MAX_FAMILY_SYMBOLS}`);
  }
  let symbols: Symbols | undefined;
  async function* pieces(): AsyncGenerator<Piece[]> {
    symbols ??= familyText(name, length, mode, seed);
    yield [{ record: name, symbols, last: true, origins: undefined }];
  }
  return { name, pieces, keep: () => ({ pieces }) };
}

function textSource(text: string, reading: Reading): Source {
  const verbatim = (reading.format ?? "text") === "text";
  const pieces = (watch?: Watch): AsyncGenerator<Piece[]> =>
    readPieces(chunksOf(text, reading.encoding), "text", { ...reading, verbatim, origins: watch?.origins });
  return { name: "text", pieces, keep: () => ({ pieces }) };
}

async function* watched(bytes: Pick<ByteSource, "chunks">, { signal, onBytes }: Watch): Chunks {
  for await (const chunk of bytes.chunks(signal)) {
    onBytes?.(chunk.length);
    yield chunk;
    signal?.throwIfAborted();
  }
  if (signal === undefined) return;
  // Ctrl-C also ends the program that feeds a pipe. The signal comes first, but is handled after the pipe.
  await new Promise(setImmediate);
  signal.throwIfAborted();
}

/**
 * Warnings go to standard error. `bed` and `every` are heeded as `Reading` says of `bed` and `live`.
 * Under `exact` every source can be kept, and must be.
 */
export async function openSource(
  file: string | undefined,
  flags: InputFlags & {
    readonly bed?: boolean;
    readonly every?: number;
    readonly exact?: boolean;
    readonly show?: boolean;
  },
  problem: Problem,
  terminal: Terminal,
): Promise<Source> {
  if (flags.family !== undefined) return familySource(flags, problem);
  const onWarning = (message: string): void => printWarning(terminal, message);
  const reading = { ...resolveReading(flags, problem.mode), onWarning, bed: flags.bed };
  if (flags.text !== undefined) return textSource(flags.text, reading);
  const isStdin = file === undefined || file === "-";
  const name = isStdin ? "stdin" : file;
  const opened = isStdin ? openStdin(terminal.stdin) : await openFile(file);
  const bytes =
    flags.exact || (flags.show && !opened.keep)
      ? (await import("./again.js")).readableAgain(opened, name)
      : opened;
  const live = flags.every !== undefined && bytes.size === undefined;
  const withPieces = <Bytes extends Pick<ByteSource, "chunks">>(from: Bytes): Bytes & Kept => ({
    ...from,
    pieces: (watch = {}) =>
      readPieces(watched(from, watch), name, { ...reading, live, origins: watch.origins }),
  });
  const { keep } = bytes;
  return { ...withPieces(bytes), name, keep: keep && (() => withPieces(keep())) };
}
