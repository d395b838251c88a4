// This file opens one input of a command, wherever it comes from: a file, standard input, --text or --family.

import { OptionError } from "../../core/errors.js";
import type { Symbols } from "../../core/mode.js";
import { oneOf, type Problem, wholeNumber } from "../../core/options.js";
import { type Chunks, chunksOf } from "../../scan/readers/bytes/chunks.js";
import { type Reading, resolveReading } from "../../scan/readers/options.js";
import { readPieces } from "../../scan/readers/read.js";
import type { Region } from "../../scan/readers/region.js";
import type { Piece } from "../../scan/readers/symbols/piece.js";
import type { Terminal } from "../output/terminal.js";
import { type ByteSource, type KeptBytes, openFile, openStdin } from "./bytes.js";
import type { InputFlags } from "./flags.js";
import { printWarning } from "./warnings.js";

const MAX_FAMILY_SYMBOLS = 100_000_000;

export interface Watch {
  readonly signal?: AbortSignal;
  /** Only a further read heeds this. */
  readonly origins?: boolean;
  readonly onBytes?: (count: number) => void;
}

export interface InputSource {
  readonly name: string;
  /** The number of bytes, if it is known. */
  readonly size?: number;
  /** Call this once. */
  pieces(watch?: Watch): AsyncGenerator<Piece[]>;
  /** Exists if the input can be read again, and keeps it at hand until its result is closed. Call it before `pieces`. */
  keep?(): Kept;
}

export interface Kept {
  /** Every call reads from the start. */
  pieces(watch?: Watch): AsyncGenerator<Piece[]>;
  close?(): void;
}

/** What a command needs of its input, beyond what the user's flags say. */
export interface Needs extends Pick<Reading, "bed" | "names"> {
  /** Results are printed while a pipe is still open, so its start must not be held back for long. */
  readonly isLive?: boolean;
  /** The source must have `keep`, so a stream is copied as it is read. The caller must call `keep`. */
  readonly isReadAgain?: boolean;
  /** A file that is written to or replaced is refused, even if the records that are read again stay the same. */
  readonly isUnchanging?: boolean;
  /** Only this stretch is read. */
  readonly region?: Region;
}

async function familySource(
  flags: InputFlags,
  { mode, seed }: Pick<Problem, "mode" | "seed">,
): Promise<InputSource> {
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

function textSource(text: string, given: Reading): InputSource {
  const reading = { ...given, verbatim: (given.format ?? "text") === "text" };
  const read = (how: Reading): AsyncGenerator<Piece[]> =>
    readPieces(chunksOf(text, how.encoding), "text", how);
  return {
    name: "text",
    pieces: () => read(reading),
    keep: () => ({ pieces: (watch = {}) => read(readingAgain(reading, watch)) }),
  };
}

/** The first read has given every warning. */
function readingAgain(reading: Reading, { origins }: Watch): Reading {
  return { ...reading, origins, onWarning: undefined };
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

async function openBytesOf(path: string | undefined, needs: Needs, terminal: Terminal): Promise<ByteSource> {
  const bytes = path === undefined ? openStdin(terminal.stdin) : await openFile(path);
  if (bytes.keep === undefined)
    return needs.isReadAgain ? (await import("./again.js")).spooled(bytes) : bytes;
  return needs.isUnchanging
    ? (await import("./again.js")).unchanging(bytes, bytes.keep, path as string)
    : bytes;
}

async function wholeSource(
  file: string | undefined,
  flags: InputFlags,
  problem: Pick<Problem, "mode" | "seed">,
  terminal: Terminal,
  needs: Needs,
): Promise<InputSource> {
  if (flags.family !== undefined) return familySource(flags, problem);
  const onWarning = (message: string): void => printWarning(terminal, message);
  const given = { ...resolveReading(flags, problem.mode), onWarning, bed: needs.bed, names: needs.names };
  if (flags.text !== undefined) return textSource(flags.text, given);
  const path = file === "-" ? undefined : file;
  const name = path ?? "stdin";
  const bytes = await openBytesOf(path, needs, terminal);
  const reading = { ...given, live: needs.isLive && bytes.size === undefined };
  const keptPieces = (kept: KeptBytes): Kept => ({
    pieces: (watch = {}) => readPieces(watched(kept, watch), name, readingAgain(reading, watch)),
    close: kept.close,
  });
  const { size, keep } = bytes;
  return {
    name,
    size,
    pieces: (watch = {}) => readPieces(watched(bytes, watch), name, reading),
    keep: keep && (() => keptPieces(keep())),
  };
}

/** Warnings go to standard error. */
export async function openSource(
  file: string | undefined,
  flags: InputFlags,
  problem: Pick<Problem, "mode" | "seed">,
  terminal: Terminal,
  needs: Needs = {},
): Promise<InputSource> {
  const source = await wholeSource(file, flags, problem, terminal, needs);
  const [{ region }, { keep }] = [needs, source];
  if (region === undefined) return source;
  const warn = (message: string): void => printWarning(terminal, `${source.name}: ${message}`);
  const keptRegion = (kept: Kept): Kept => ({
    ...kept,
    pieces: (watch) => region.select(kept.pieces(watch)),
  });
  return {
    ...source,
    pieces: (watch) => region.select(source.pieces(watch), warn),
    keep: keep && (() => keptRegion(keep())),
  };
}
