// Declares and checks the flags that say where the input is and how to read it.

import type { Command } from "commander";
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
