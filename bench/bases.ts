// This file makes the bases that the benchmarks run on, and writes them as FASTA and FASTQ.

import { createReadStream } from "node:fs";
import { basename } from "node:path";
import { Dice } from "../fuzz/cases/families/dice.js";
import { ToolError } from "../fuzz/tools/tool.js";
import { readPieces } from "../scan/readers/read.js";
import { Gathered } from "../scan/readers/symbols/gathered.js";
import type { BenchSetting } from "./benchmark.js";
import { formatSize } from "./report.js";

export const READ_LENGTH = 150;
const COLUMNS = 60;
const CYCLE = 600_000;
const LETTERS = Buffer.from("ACGT");

/** The family `random` takes four bytes a symbol, and far longer. */
export function randomBases(count: number, seed = 1): Buffer {
  const bases = Buffer.alloc(count);
  const dice = new Dice(seed);
  for (let index = 0, word = 0; index < count; index++, word >>>= 2) {
    if ((index & 15) === 0) word = dice.below(2 ** 32) | 0;
    bases[index] = LETTERS[word & 3];
  }
  return bases;
}

/** A stream too long to hold, in pieces: the same random bases over and over. `spell` gives a piece's bytes. */
export function repeatedBases(count: number, spell = (bases: Buffer): Buffer => bases): Buffer[] {
  const bases = randomBases(Math.min(count, CYCLE));
  const whole: Buffer[] = Array(Math.floor(count / CYCLE)).fill(spell(bases));
  return [...whole, spell(bases.subarray(0, count % CYCLE))];
}

/** The first `most` bases of a file, with its records joined. */
async function readBases(file: string, most: number): Promise<Buffer> {
  const gathered = new Gathered();
  try {
    for await (const pieces of readPieces(createReadStream(file), file, { mode: "dna" })) {
      for (const { symbols } of pieces) gathered.add(symbols);
      if (gathered.length >= most) break;
    }
  } catch (error) {
    throw new ToolError(`cannot use --fasta: ${(error as Error).message}`);
  }
  if (gathered.length === 0) throw new ToolError(`cannot use --fasta: ${file} has no bases`);
  return Buffer.from(gathered.take().subarray(0, most));
}

export async function basesFor({ fasta, sizes }: BenchSetting): Promise<{ name: string; bases: Buffer }> {
  if (fasta === undefined)
    return { name: `${formatSize(sizes.bases)} random bases`, bases: randomBases(sizes.bases) };
  const bases = await readBases(fasta, sizes.bases);
  // The targets are for the full size: on a short file, start-up is all that would be measured.
  const source = bases.length < sizes.bases ? `${basename(fasta)} repeated` : basename(fasta);
  return { name: `${formatSize(sizes.bases)} bases of ${source}`, bases: Buffer.alloc(sizes.bases, bases) };
}

export const FASTA_HEADER = Buffer.from(">bases\n");

export function fastaLines(bases: Buffer): Buffer {
  const lines = Buffer.alloc(bases.length + Math.ceil(bases.length / COLUMNS), "\n");
  for (let from = 0, to = 0; from < bases.length; from += COLUMNS, to += COLUMNS + 1) {
    bases.copy(lines, to, from, from + COLUMNS);
  }
  return lines;
}

/** In pieces, since the whole is larger than a string may be. */
export function* fastqReads(bases: Buffer): Generator<string> {
  const qualities = "I".repeat(READ_LENGTH);
  let piece = "";
  for (let from = 0; from < bases.length; from += READ_LENGTH) {
    piece += `@read${from / READ_LENGTH}\n${bases.toString("latin1", from, from + READ_LENGTH)}\n+\n${qualities}\n`;
    if (piece.length < 1 << 20) continue;
    yield piece;
    piece = "";
  }
  yield piece;
}
