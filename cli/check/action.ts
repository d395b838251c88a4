// This file runs `palstream check`. It feeds each record to every engine and to the exact oracle, and prints how they
// compare.

import { type CheckOptions, planCheck, runCheck } from "../../fuzz/check.js";
import type { CheckPlan } from "../../fuzz/checks/lockstep.js";
import { requireOracleSize } from "../../oracle/manacher.js";
import type { EngineName } from "../../scan/engines.js";
import { problemFlags } from "../flags.js";
import { type InputFlags, inputArguments } from "../input/flags.js";
import { inputsOf } from "../input/inputs.js";
import { type WholeRecord, wholeRecords } from "../input/whole-records.js";
import { ProgressBar } from "../output/progress.js";
import { EXIT_VIOLATION, jsonLine, shellQuote, type Terminal } from "../output/terminal.js";
import { saveViolation } from "./failure.js";
import { formatCheck, slowReferenceNote } from "./report.js";

export interface CheckFlags extends CheckOptions, InputFlags {
  readonly engine?: EngineName;
  readonly out?: string;
  readonly json?: boolean;
}

function replayCommand(file: string | undefined, flags: CheckFlags, plan: CheckPlan): string {
  const input = inputArguments(file, flags);
  const engines = ["--engines", plan.engines.join(","), ...(plan.deep ? ["--deep"] : [])];
  const out = flags.out === undefined ? [] : ["--out", flags.out];
  return ["palstream", "check", ...input, ...problemFlags(plan), ...engines, ...out]
    .map(shellQuote)
    .join(" ");
}

async function* recordsOf(
  files: readonly string[],
  flags: CheckFlags,
  plan: CheckPlan,
  terminal: Terminal,
): AsyncGenerator<WholeRecord & { readonly file: string | undefined }> {
  for (const file of inputsOf(files, flags, terminal)) {
    for await (const record of wholeRecords(file, flags, plan, terminal, requireOracleSize))
      yield { ...record, file };
  }
}

export async function checkRecords(
  files: readonly string[],
  flags: CheckFlags,
  terminal: Terminal,
): Promise<void> {
  const plan = planCheck(flags.engine === undefined ? flags : { ...flags, engines: [flags.engine] });
  let separator = "";
  let warned = false;
  for await (const { file, name, symbols } of recordsOf(files, flags, plan, terminal)) {
    const label = files.length < 2 ? undefined : file === "-" ? "stdin" : file;
    const note: string | undefined = warned ? undefined : slowReferenceNote(symbols.length, plan);
    if (note) terminal.stderr.write(note);
    warned ||= note !== undefined;

    const progress = new ProgressBar(terminal, "symbols", symbols.length);
    try {
      const result = runCheck(symbols, plan, (done) => progress.update(done));
      const { violation } = result;
      progress.clear();
      if (violation) terminal.exitCode = EXIT_VIOLATION;
      const nextSteps = violation && {
        replay: replayCommand(file, flags, plan),
        ...(await saveViolation({ symbols, violation }, plan, flags.out, terminal)),
      };
      terminal.stdout.write(
        flags.json
          ? jsonLine({ file: label, record: name, ...result, ...nextSteps })
          : separator +
              formatCheck(
                label && !name.startsWith(label) ? `${label}, ${name}` : name,
                result,
                plan,
                nextSteps,
              ),
      );
      separator = "\n";
    } finally {
      progress.clear();
    }
  }
}
