// The flags of `palstream scan`.

import { type Command, Option } from "commander";
import { SCAN_GUARANTEE } from "../core/guarantee.js";
import type { Options } from "../core/options.js";
import { addProblemFlags, parseNumber } from "./flags.js";
import { addInputFlags, type InputFlags } from "./input-flags.js";
import type { Terminal } from "./terminal.js";

export interface ScanFlags extends Options, InputFlags {
  readonly engine?: string;
  readonly every?: number;
  readonly show?: boolean;
  readonly json?: boolean;
  readonly bed?: boolean;
}

export function addScanCommand(program: Command, terminal: Terminal): void {
  const command = program
    .command("scan")
    .description("find the longest palindrome of each record, in flat memory")
    .argument("[files...]", "text, FASTA, FASTQ, GenBank or EMBL, gzipped or not; - is standard input");
  addInputFlags(addProblemFlags(command, SCAN_GUARANTEE))
    .option("--engine <name>", "realtime, optimized or reference (default: realtime)")
    .option("--every <N>", "also print the answer so far after every N symbols of a record", parseNumber)
    .option("--show", "read the file again, confirm each palindrome exactly and print it")
    .option("--json", "print JSON Lines")
    .addOption(new Option("--bed", "print BED").conflicts(["json", "every"]))
    .action(async (files: string[], flags: ScanFlags) => {
      const { runScan } = await import("./scan-run.js");
      await runScan(files, flags, terminal);
    });
}
