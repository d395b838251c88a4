// This file declares the flags of `palstream check`. The code that does the work is loaded only when the command runs.

import { type Command, Option } from "commander";
import { CHECK_GUARANTEE } from "../../core/guarantee.js";
import { addProblemFlags } from "../flags.js";
import { addInputFlags } from "../input/flags.js";
import type { Terminal } from "../output/terminal.js";
import type { CheckFlags } from "./action.js";

export function addCheckCommand(program: Command, terminal: Terminal): void {
  const command = program
    .command("check")
    .description("run the engines and an exact oracle side by side, and compare them after every symbol")
    .argument(
      "[files...]",
      "files of text, FASTA, FASTQ, GenBank or EMBL, which may be gzipped; - is standard input",
    );
  addProblemFlags(addInputFlags(command), CHECK_GUARANTEE)
    .option(
      "--engines <A,B>",
      "run only these of reference, optimized and realtime; the oracle always runs (default: all three)",
      (list: string) => list.split(",").map((name) => name.trim()),
    )
    .addOption(
      new Option("--engine <name>", "run only this engine, like --engines with one name").conflicts(
        "engines",
      ),
    )
    .option("--deep", "also check the invariants inside the optimized engine after every symbol")
    .option("--out <folder>", "if a check fails, save its text in this folder (default: palstream-failures)")
    .option("--json", "print one line of JSON for each record")
    .action(async (files: string[], flags: CheckFlags) => {
      const { checkRecords } = await import("./action.js");
      await checkRecords(files, flags, terminal);
    });
}
