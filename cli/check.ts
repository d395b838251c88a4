// `palstream check`: every engine and the oracle in lockstep, record by record.

import type { Command } from "commander";
import { CHECK_GUARANTEE, type CheckOptions, planCheck, runCheck } from "../api/check.js";
import { ENGINE_NAMES } from "../fuzz/engines.js";
import type { CheckPlan } from "../fuzz/lockstep.js";
import { requireOracleSize } from "../oracle/manacher.js";
import { formatCheck, slowReferenceNote } from "./check-report.js";
import { addProblemFlags, problemFlags } from "./flags.js";
import { addInputFlags, type InputFlags, inputArguments, wholeRecords } from "./input.js";
import { Progress } from "./progress.js";
import { EXIT_VIOLATION, jsonLine, shellQuote, type Terminal } from "./terminal.js";

interface CheckFlags extends CheckOptions, InputFlags {
  readonly json?: boolean;
}

export function addCheckCommand(program: Command, terminal: Terminal): void {
  const command = program
    .command("check")
    .description("run the engines and an exact oracle side by side, and compare them after every symbol")
    .argument("[file]", "text, FASTA or FASTQ, gzipped or not; - is standard input");
  addProblemFlags(addInputFlags(command), CHECK_GUARANTEE)
    .option(
      "--engines <A,B>",
      `of ${ENGINE_NAMES.join(", ")}; the oracle always runs (default: all)`,
      (list: string) => list.split(",").map((name) => name.trim()),
    )
    .option("--deep", "also check the invariants inside optimized")
    .option("--json", "print one line of JSON for each record")
    .action((file: string | undefined, flags: CheckFlags) => checkRecords(file, flags, terminal));
}

function replayCommand(file: string | undefined, flags: InputFlags, plan: CheckPlan): string {
  const input = inputArguments(file, flags);
  const engines = ["--engines", plan.engines.join(","), ...(plan.deep ? ["--deep"] : [])];
  return ["palstream", "check", ...input, ...problemFlags(plan), ...engines].map(shellQuote).join(" ");
}

async function checkRecords(file: string | undefined, flags: CheckFlags, terminal: Terminal): Promise<void> {
  const plan = planCheck(flags);
  let separator = "";
  let warned = false;
  for await (const { name, symbols } of wholeRecords(file, flags, plan, terminal, requireOracleSize)) {
    const note: string | undefined = warned ? undefined : slowReferenceNote(symbols.length, plan);
    if (note) terminal.stderr.write(note);
    warned ||= note !== undefined;

    const progress = new Progress(terminal, "symbols", symbols.length);
    try {
      const result = runCheck(symbols, plan, (done) => progress.update(done));
      const replay = result.ok ? undefined : replayCommand(file, flags, plan);
      if (!result.ok) terminal.exitCode = EXIT_VIOLATION;
      progress.clear();
      terminal.stdout.write(
        flags.json
          ? jsonLine({ record: name, ...result, replay })
          : separator + formatCheck(name, result, plan, replay),
      );
      separator = "\n";
    } finally {
      progress.clear();
    }
  }
}
