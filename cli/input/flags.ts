// This file declares and checks the flags that say where the input is and how to read it.

import { type Command, InvalidArgumentError } from "commander";
import { parseNumber } from "../flags.js";

export interface InputFlags {
  readonly text?: string;
  readonly family?: string;
  readonly length?: number;
  readonly format?: string;
  readonly encoding?: string;
  readonly lines?: boolean;
  readonly bytes?: boolean;
  readonly letters?: boolean;
  readonly accession?: boolean;
}

/** The flags of `scan` and `list` that say which part of a genome to search. */
export interface GenomeFlags {
  readonly region?: string;
  readonly skipMasked?: boolean;
  readonly circular?: boolean;
}

function onlyOnce(value: string, earlier: string | undefined): string {
  if (earlier === undefined) return value;
  throw new InvalidArgumentError("Give only one region, and run the command again for the next.");
}

export function addGenomeFlags(command: Command): Command {
  return command
    .option(
      "--region <NAME:FROM-TO>",
      "search only this stretch; as in samtools, it counts from 1 and includes both ends",
      onlyOnce,
    )
    .option("--skip-masked", "let lower-case (soft-masked) bases pair with nothing, like N")
    .option(
      "--circular",
      "treat each record as a circle, and also find what crosses its origin; scan needs --exact for this",
    );
}

export function addInputFlags(command: Command): Command {
  return command
    .option("--text <string>", "read this text instead of a file")
    .option(
      "--family <name>",
      "read a generated text, such as random, run, nested or fibonacci; an unknown name lists them all",
    )
    .option("--length <N>", "how many symbols --family generates", parseNumber)
    .option(
      "--format <name>",
      "read the input as text, fasta, fastq, genbank or embl (default: recognised from the content)",
    )
    .option(
      "--encoding <name>",
      "decode the input as windows-1252, shift_jis or the like (default: UTF-8, or as its byte-order mark says)",
    )
    .option("--lines", "treat each line as a record of its own")
    .option("--bytes", "take raw bytes as the symbols")
    .option("--letters", "ignore case, accents, spaces and punctuation")
    .option("--accession", "name GenBank and EMBL records by accession and version, as their FASTA does");
}

/** The arguments that read the same input again, not yet quoted for a shell. */
export function inputArguments(file: string | undefined, flags: InputFlags): string[] {
  const words = file === undefined ? [] : [/^-./.test(file) ? `./${file}` : file];
  for (const name of ["text", "family", "length", "format", "encoding"] as const) {
    if (flags[name] !== undefined) words.push(`--${name}`, String(flags[name]));
  }
  for (const name of ["lines", "bytes", "letters", "accession"] as const)
    if (flags[name]) words.push(`--${name}`);
  return words;
}
