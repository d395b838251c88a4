// This file declares the flags of `palstream scan`. The code that does the work is loaded only when the command runs.

import { type Command, Option } from "commander";
import { SCAN_GUARANTEE } from "../../core/guarantee.js";
import { addProblemFlags, parseNumber } from "../flags.js";
import { addGenomeFlags, addInputFlags } from "../input/flags.js";
import type { Terminal } from "../output/terminal.js";
import type { ScanFlags } from "./flags.js";

export function addScanCommand(program: Command, terminal: Terminal): void {
  const command = program
    .command("scan")
    .description("find the longest palindrome of each record, in memory that does not grow with the input")
    .argument(
      "[files...]",
      "files of text, FASTA, FASTQ, GenBank or EMBL, which may be gzipped; - is standard input",
    );
  addGenomeFlags(addInputFlags(addProblemFlags(command, SCAN_GUARANTEE)))
    .option(
      "--engine <name>",
      "use the engine realtime, optimized or reference (default: realtime, the fastest)",
    )
    .option("--every <N>", "also print the answer so far after every N symbols of a record", parseNumber)
    .option("--exact", "give the true longest palindrome, by reading a record again where needed")
    .option("--show", "read the input again, confirm each palindrome symbol by symbol, and print it")
    .option("--json", "print one line of JSON for each result")
    .addOption(
      new Option("--bed", "print BED, the table of intervals that genome tools read").conflicts([
        "json",
        "every",
      ]),
    )
    .action(async (files: string[], flags: ScanFlags) => {
      const { runScan } = await import("./action.js");
      await runScan(files, flags, terminal);
    });
}
