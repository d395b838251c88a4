// The flags that say where the input is and how to read it.

import type { Command } from "commander";
import { OptionError } from "../../core/errors.js";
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
      "generate the input: random, run, nested, fibonacci… (an unknown name lists all)",
    )
    .option("--length <N>", "how many symbols --family generates", parseNumber)
    .option("--format <name>", "text, fasta, fastq, genbank, embl (default: told by content)")
    .option("--encoding <name>", "such as windows-1252 or shift_jis (default: UTF-8, or as the file marks)")
    .option("--lines", "make each line a record")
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

/** Refuses two sources at once, and a wait on the keyboard that nobody asked for. */
export function checkSource(hasFile: boolean, flags: InputFlags, isKeyboard: () => boolean): void {
  const sources = [
    hasFile && "a file",
    flags.text !== undefined && "--text",
    flags.family !== undefined && "--family",
  ];
  const given = sources.filter(Boolean);
  if (given.length > 1) throw new OptionError(`give one input only; got ${given.join(" and ")}`);
  if ((flags.family === undefined) !== (flags.length === undefined)) {
    throw new OptionError("--family and --length go together: give both");
  }
  if (given.length === 0 && isKeyboard()) {
    throw new OptionError("no input: give a file, --text or --family, or - for standard input");
  }
}

/** The paths that a command reads, with `-` for standard input. */
export function pathsRead(files: readonly string[], { text, family }: InputFlags): readonly string[] {
  return files.length === 0 && text === undefined && family === undefined ? ["-"] : files;
}
