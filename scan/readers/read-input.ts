// This file starts the readers on an input that was given to one of the library's functions.

import type { Mode } from "../../core/mode.js";
import type { AbortWatch } from "./abort.js";
import { type ByteInput, chunksOf, isBlob } from "./bytes/chunks.js";
import { type ReadOptions, resolveReading } from "./options.js";
import { readPieces } from "./read.js";
import { type Region, regionOf } from "./region.js";
import { shortLineSymbols } from "./short-line.js";
import type { Piece } from "./symbols/piece.js";

function nameOf(input: ByteInput): string {
  const { name } = Object(input);
  return isBlob(input) && typeof name === "string" && name !== "" ? name : "input";
}

async function* only(piece: Piece): AsyncGenerator<Piece[]> {
  yield [piece];
}

async function* within(
  region: Region,
  batches: AsyncIterable<Piece[]>,
  { onWarning }: ReadOptions,
): AsyncGenerator<Piece[]> {
  yield* region.select(batches, onWarning);
  region.requireFound();
}

/** A bad option throws at once. Nothing is read until a batch is asked for. */
export function readInput(
  input: ByteInput,
  options: ReadOptions & { readonly name?: string; readonly every?: number },
  mode: Mode,
  watch?: AbortWatch,
): AsyncGenerator<Piece[]> {
  const given = resolveReading(options, mode);
  // A string has no encoding to guess at.
  const encoding = given.encoding ?? (typeof input === "string" ? "utf-8" : undefined);
  const reading = { ...given, encoding, live: options.every !== undefined };
  const record = options.name ?? nameOf(input);
  const symbols = typeof input === "string" ? shortLineSymbols(input, reading) : undefined;
  const region = regionOf(options);
  const batches = symbols
    ? only({ record, symbols, last: true, origins: undefined })
    : readPieces(chunksOf(input, encoding, watch), record, reading);
  return region ? within(region, batches, reading) : batches;
}
