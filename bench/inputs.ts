// This file makes the inputs on which whole programs are measured. Each is made once, when a row first needs it.

import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { fromCodePoints } from "../core/code-points.js";
import { type Mode, partner } from "../core/mode.js";
import { Dice } from "../fuzz/cases/families/dice.js";
import { MAX_ARM } from "../scan/list/constants.js";
import {
  basesFor,
  FASTA_HEADER,
  fastaLines,
  fastqReads,
  READ_LENGTH,
  randomBases,
  repeatedBases,
} from "./bases.js";
import type { BenchSetting } from "./benchmark.js";
import { longestIn } from "./manacher.js";
import { formatSize } from "./report.js";

export interface Sample {
  readonly name: string;
  readonly symbols: number;
  /** The arguments that name it, and what goes to standard input. */
  readonly args: readonly string[];
  readonly piped?: readonly Uint8Array[];
  /** The true length of the longest palindrome in each record. */
  longest?(mode: Mode): readonly number[];
  /** How many hits `list` must find, where the sample was made to have a known number. */
  readonly hits?: number;
  /** How many bytes `list --show` must print at least. */
  readonly shownBytes?: number;
}

export type SampleMaker = (setting: BenchSetting) => Promise<Sample>;
type Size = (sizes: BenchSetting["sizes"]) => number;

/** The first 70 million bases of human chromosome X, from Debian's smalt-examples. */
const CHROMOSOME = { file: "/usr/share/doc/smalt/test/data/hs37chrXtrunc.fa.gz", bases: 69_999_930 };
/** These letters put a palindrome's start on no coarse landmark, so that the first answer is not exact. */
export const [BEFORE, AFTER] = ["xyz", "w"].map((text) => Buffer.from(text));

let files = 0;

/** `make` is given the path of a file that it may write. */
function input(make: (setting: BenchSetting, file: string) => Promise<Sample>): SampleMaker {
  const made = new WeakMap<BenchSetting, Sample>();
  return async (setting) => {
    const sample = made.get(setting) ?? (await make(setting, join(setting.folder, `input-${++files}`)));
    made.set(setting, sample);
    return sample;
  };
}

async function oneRecord(file: string, name: string, bases: Buffer): Promise<Sample> {
  await writeFile(file, [FASTA_HEADER, fastaLines(bases)]);
  return { name, symbols: bases.length, args: [file], longest: (mode) => [longestIn(bases, mode)] };
}

/** The bases of --fasta, or else random ones. */
export const BASES = input(async (setting, file) => {
  const { name, bases } = await basesFor(setting);
  return oneRecord(file, name, bases);
});

/** The bases of --fasta, or else of the chromosome where it is installed, or else random ones. */
export const GENOME = input(async (setting, file) => {
  const fasta = setting.fasta ?? (existsSync(CHROMOSOME.file) ? CHROMOSOME.file : undefined);
  const sizes = { ...setting.sizes, bases: Math.min(setting.sizes.bases, CHROMOSOME.bases) };
  const { name, bases } = await basesFor({ ...setting, fasta, sizes });
  return oneRecord(file, name, bases);
});

export const GZIPPED_GENOME = input(async (setting, file) => {
  const genome = await GENOME(setting);
  await writeFile(file, gzipSync(await readFile(genome.args[0])));
  return { ...genome, name: `${genome.name}, gzipped`, args: [file] };
});

/** On ten copies of the genome, each a record of its own, the time that a program takes to start no longer counts. */
export const TEN_GENOMES = input(async (setting, file) => {
  const genome = await GENOME(setting);
  const lines = (await readFile(genome.args[0])).subarray(FASTA_HEADER.length);
  const copies = Array.from({ length: 10 }, (_, index) => [`>copy${index}\n`, lines]);
  await writeFile(file, copies.flat());
  return {
    name: `ten times ${genome.name}`,
    symbols: copies.length * genome.symbols,
    args: [file],
    longest: (mode) => Array(copies.length).fill(genome.longest?.(mode)[0]),
  };
});

/** At full size it is as long as human chromosome 1. Its two ends are the arms of its one long inverted repeat. */
export const TERMINAL_REPEAT = input(async ({ sizes }, file) => {
  const [bases, arm] = [randomBases(2.5 * sizes.bases), 5000];
  for (let at = 0; at < arm; at++) bases[bases.length - 1 - at] = partner("dna", bases[at]);
  bases.fill("N", arm, arm + 100);
  return { ...(await oneRecord(file, `a record of ${formatSize(bases.length)} bases`, bases)), hits: 1 };
});

export function randomRecord(size: Size): SampleMaker {
  return input(({ sizes }, file) =>
    oneRecord(file, `${formatSize(size(sizes))} random bases`, randomBases(size(sizes))),
  );
}

export const FOUR_LETTERS = input(async () => ({
  name: "four letters",
  symbols: 4,
  args: ["--text", "abba"],
  longest: () => [4],
}));

export const READS = input(async ({ sizes: { reads } }, file) => {
  const bases = randomBases(reads * READ_LENGTH);
  await writeFile(file, fastqReads(bases));
  const read = (index: number): Buffer => bases.subarray(index * READ_LENGTH, (index + 1) * READ_LENGTH);
  return {
    name: `${formatSize(reads)} FASTQ reads`,
    symbols: bases.length,
    args: [file],
    longest: (mode) => Array.from({ length: reads }, (_, index) => longestIn(read(index), mode)),
  };
});

export function pipedRecord(size: Size): SampleMaker {
  return input(async ({ sizes }) => {
    const symbols = size(sizes);
    // The stream repeats itself, so its first two rounds hold its longest palindrome.
    const start = Buffer.concat(repeatedBases(symbols).slice(0, 2));
    return {
      name: `${formatSize(symbols)} piped bases`,
      symbols,
      args: ["-"],
      piped: [FASTA_HEADER, ...repeatedBases(symbols, fastaLines)],
      longest: (mode) => [longestIn(start, mode)],
    };
  });
}

export const HUGE_PALINDROME = input(async ({ sizes }, file) => {
  const arm = randomBases(1.5 * sizes.bases);
  await writeFile(file, [BEFORE, arm, Buffer.from(arm).reverse(), AFTER]);
  const length = 2 * arm.length;
  const symbols = BEFORE.length + length + AFTER.length;
  return { name: `a palindrome of ${formatSize(length)}`, symbols, args: [file], longest: () => [length] };
});

/** Each file has one record, whose one hit is GAATTC. */
export const SMALL_FILES = input(async ({ sizes }, folder) => {
  mkdirSync(folder);
  const args = Array.from({ length: sizes.files }, (_, index) => join(folder, `${index}.fa`));
  for (const [index, file] of args.entries()) writeFileSync(file, `>record${index}\nCCGAATTCAG\n`);
  const [name, symbols] = [`${formatSize(args.length)} small files`, 10 * args.length];
  return { name, symbols, args, longest: () => args.map(() => 6), hits: args.length };
});

export const EMPTY_RECORDS = input(async ({ sizes }, file) => {
  const headers = Array.from({ length: 2 * sizes.reads }, (_, index) => `>record${index}\n`);
  await writeFile(file, headers.join(""));
  const name = `${formatSize(headers.length)} empty records`;
  return { name, symbols: 0, args: [file], longest: () => headers.map(() => 0), hits: 0 };
});

/** Each thousandth of the stream has one hit with arms of 40, between two Ns. */
export const PIPED_HITS = input(async ({ sizes }) => {
  const [symbols, hits] = [sizes.memory[1], 1000];
  const hit = Buffer.from(`N${"A".repeat(40)}${"T".repeat(40)}N`);
  const part = Buffer.concat([randomBases(symbols / hits - hit.length), hit]);
  return {
    name: `${formatSize(symbols)} piped bases`,
    symbols,
    args: ["-"],
    piped: Array(hits).fill(part),
    hits,
  };
});

/** This is the most that keeping the text, unpacking it and printing it can take together. */
export const WIDE_HITS = input(async ({ sizes }) => {
  const [arm, hits] = [Math.min(MAX_ARM, sizes.memory[0]), 3];
  const dice = new Dice(1);
  const symbols = new Uint32Array(arm).map(() => 0xf0000 + dice.below(0xff00));
  const packed = gzipSync(`${fromCodePoints(symbols)}${fromCodePoints(symbols.reverse())}\n`, { level: 1 });
  return {
    name: `${hits} gzipped hits of ${formatSize(2 * arm)} four-byte symbols`,
    symbols: hits * 2 * arm,
    args: ["-"],
    piped: Array(hits).fill(packed),
    hits,
    shownBytes: hits * 2 * arm * 4,
  };
});

/** `hitsIn` gives the number of hits in so many bases, where that is known. */
export function tandemRepeat(unit: string, size: Size, hitsIn?: (symbols: number) => number): SampleMaker {
  return input(async ({ sizes }) => {
    const symbols = size(sizes);
    const name = `${formatSize(symbols)} bases of (${unit})ⁿ`;
    return { name, symbols, args: ["-"], piped: [Buffer.alloc(symbols, unit)], hits: hitsIn?.(symbols) };
  });
}
