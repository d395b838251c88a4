// This file declares the flags of `palstream list`. The code that does the work is loaded only when the command runs.

import { type Command, Option } from "commander";
import { parseNumber } from "../flags.js";
import { addGenomeFlags, addInputFlags } from "../input/flags.js";
import type { Terminal } from "../output/terminal.js";
import type { ListFlags } from "./flags.js";

export function addListCommand(program: Command, terminal: Terminal): void {
  const command = program
    .command("list")
    .description("list every inverted repeat, hairpin or palindrome whose arms are long enough")
    .argument(
      "[files...]",
      "files of text, FASTA, FASTQ, GenBank or EMBL, which may be gzipped; - is standard input",
    )
    .requiredOption("--min-arm <N>", "require at least N symbols in each arm", parseNumber)
    .option(
      "--max-loop <N>",
      "allow up to N symbols between the arms; a palindrome of odd length needs 1 (default: 0)",
      parseNumber,
    )
    .option(
      "--min-loop <N>",
      "pair two symbols only if at least N symbols lie between them (default: 0)",
      parseNumber,
    )
    .option("--mismatches <K>", "allow up to K pairs in the arms that do not match (default: 0)", parseNumber)
    .option("--wobble", "in mode dna, let G pair with T and U too")
    .option(
      "--mode <mode>",
      "how the arms pair: any (they mirror each other), even (likewise, around a loop of even length), or dna (they are reverse complements) (default: any)",
    )
    .option("--mirror", "find mirror repeats in DNA: the arms mirror each other, and N pairs with nothing");
  addGenomeFlags(addInputFlags(command))
    .option("--seed <N>", "choose which text --family generates (default: 1)", parseNumber)
    .option("--token <token>", "generate the text of the run that reported this token")
    .option(
      "--show",
      "print the symbols of each hit; with --mismatches, --min-loop or --wobble, also draw its arms",
    )
    .option(
      "--threads <N>",
      "search on up to N threads; the output is the same for any N (default: 2 for files, 1 for a pipe)",
      parseNumber,
    )
    .option("--sorted", "print each record's hits in order of their start")
    .option("--json", "print one line of JSON for each hit")
    .addOption(
      new Option("--bed", "print BED, the table of intervals that genome tools read").conflicts("json"),
    )
    .addOption(
      new Option("--bed12", "print sorted BED with the two arms as blocks").conflicts(["json", "bed"]),
    )
    .addOption(
      new Option("--gff3", "print sorted GFF3, with one feature for each hit").conflicts([
        "json",
        "bed",
        "bed12",
      ]),
    )
    .action(async (files: string[], flags: ListFlags) => {
      const { runList } = await import("./action.js");
      await runList(files, flags, terminal);
    });
}
