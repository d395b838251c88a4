// Declares the flags of `palstream list`. The code that does the work is loaded only when the command runs.

import { type Command, Option } from "commander";
import { parseNumber } from "../flags.js";
import { addInputFlags } from "../input/flags.js";
import type { Terminal } from "../output/terminal.js";
import type { ListFlags } from "./flags.js";

export function addListCommand(program: Command, terminal: Terminal): void {
  const command = program
    .command("list")
    .description("list every palindrome or hairpin with long enough arms, exactly, in flat memory")
    .argument("[files...]", "text, FASTA, FASTQ, GenBank or EMBL, gzipped or not; - is standard input")
    .requiredOption("--min-arm <N>", "the fewest symbols in each arm", parseNumber)
    .option(
      "--max-loop <N>",
      "the most symbols between the arms; odd palindromes need 1 (default: 0)",
      parseNumber,
    )
    .option(
      "--min-loop <N>",
      "pair two symbols only if at least so many lie between them (default: 0)",
      parseNumber,
    )
    .option("--mismatches <K>", "allow up to K pairs in the arms that do not match (default: 0)", parseNumber)
    .option("--wobble", "in mode dna, let G pair with T and U too")
    .option("--mode <mode>", "any, even, dna: all loops, even loops, or reverse complement (default: any)");
  addInputFlags(command)
    .option("--seed <N>", "choose which text --family generates (default: 1)", parseNumber)
    .option("--token <token>", "generate the text of the run that reported this token")
    .option(
      "--show",
      "print the symbols of each hit; with --mismatches, --min-loop or --wobble, also draw its arms",
    )
    .option("--json", "print JSON Lines")
    .addOption(new Option("--bed", "print BED").conflicts("json"))
    .action(async (files: string[], flags: ListFlags) => {
      const { runList } = await import("./action.js");
      await runList(files, flags, terminal);
    });
}
