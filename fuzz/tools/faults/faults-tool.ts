// `npm run fuzz:faults`: measures the fuzzer. Each fault is planted in a bundle, and jsfuzz must find it from
// an empty corpus in time. The stored corpus must catch it too, and a run with no fault must find nothing.

import { parseArgs } from "node:util";
import { INVARIANTS } from "../../checks/invariants/rules.js";
import { bundleTarget } from "../bundle/bundle.js";
import { editedSources } from "../bundle/edits.js";
import { CORPUS_FOLDER, type Entry, readCorpus, type replay, saveEntry } from "../corpus.js";
import { MOST_SEED, runJsfuzz } from "../jsfuzz/runner.js";
import { ENGINES_TARGET, type Report, readReport } from "../jsfuzz/target.js";
import { shrunkEntry } from "../report.js";
import { countFlag, describeViolation, inScratchFolder, ToolError } from "../tool.js";
import { FAULTS, type Fault } from "./list/index.js";

/** In a whole run, each of these must be the first to catch some fault. */
export const RULES = [
  ...INVARIANTS,
  ...["operations", "memory", "palindrome", "guarantee", "atMost", "suffix", "longest"],
  ...["chunks", "reuse", "quota", "failure bound", "crash"],
];

interface Plan {
  readonly seconds: number;
  readonly seed: number;
  readonly corpus: string;
  /** Whether to add a case to the corpus for a fault that it does not catch. */
  readonly pin: boolean;
}

interface Hunt {
  readonly report?: Report;
  readonly seconds: number;
  readonly inputs: number;
  /** Runs a case with the fault in place. */
  readonly run: typeof replay;
}

function hunt(faults: readonly Fault[], plan: Plan): Promise<Hunt> {
  return inScratchFolder(async (folder) => {
    const { load } = await bundleTarget<{ replay: typeof replay }>(ENGINES_TARGET, folder, faults);
    const { seconds, inputs, crash, wasInterrupted } = await runJsfuzz({ ...plan, folder });
    const report = readReport(folder);
    if (wasInterrupted) throw new ToolError("interrupted");
    if (crash && !report) throw new ToolError(`the target failed with no violation: ${crash.cause}`);
    return { report, seconds, inputs, run: (await load()).replay };
  });
}

async function corpusVerdict(fault: Fault, report: Report, run: Hunt["run"], plan: Plan): Promise<string> {
  const catches = ({ fuzzCase }: Entry): boolean => run(fuzzCase).violation !== undefined;
  if (readCorpus(plan.corpus).some(catches)) return "caught";
  if (!plan.pin) return "MISSED";
  const { fuzzCase } = shrunkEntry(report.entry.fuzzCase, report.violation, run);
  await saveEntry({ fuzzCase, note: `catches the planted fault: ${fault.name}` }, plan.corpus);
  return "pinned";
}

/** Prints a row for the fault. Gives the rule that caught it, if both the fuzzer and the corpus did. */
async function tryFault(fault: Fault, plan: Plan): Promise<string | undefined> {
  const { report, seconds, inputs, run } = await hunt([fault], plan);
  if (!report) {
    console.log(`| ${fault.name} | NOT FOUND | ${inputs} | ${seconds.toFixed(1)} | | |`);
    return undefined;
  }
  const { rule } = report.violation;
  const verdict = await corpusVerdict(fault, report, run, plan);
  const cells = [fault.name, rule, report.inputs, seconds.toFixed(1), report.cpuSeconds.toFixed(1), verdict];
  console.log(`| ${cells.join(" | ")} |`);
  return verdict === "MISSED" ? undefined : rule;
}

async function findsNothing(plan: Plan): Promise<boolean> {
  const { report, inputs } = await hunt([], plan);
  console.log(
    `with no fault: ${report ? describeViolation(report.violation) : `nothing in ${inputs} inputs`}`,
  );
  return !report;
}

export async function faultsTool(args: string[], faults: readonly Fault[] = FAULTS): Promise<boolean> {
  const [text, flag] = [{ type: "string" }, { type: "boolean" }] as const;
  const { values } = parseArgs({
    args,
    options: { canary: flag, pin: flag, only: text, seconds: text, seed: text, corpus: text },
  });
  const { canary, only = "", pin = false, corpus = CORPUS_FOLDER } = values;
  const seconds = countFlag("--seconds", values.seconds, 60);
  const plan = { seconds, seed: countFlag("--seed", values.seed, 1, MOST_SEED), corpus, pin };
  // Even the canary fails on any edit that has gone stale.
  for (const fault of faults) editedSources([fault]);
  const chosen = canary
    ? faults.slice(0, 1)
    : faults.filter(({ name }) => only.split("|").some((part) => name.includes(part)));
  if (chosen.length === 0) throw new ToolError(`no fault has a name with ${JSON.stringify(only)}`);

  console.log("| Fault | Caught by | Inputs | Seconds | CPU seconds | Corpus |\n|---|---|--:|--:|--:|---|");
  const rules: (string | undefined)[] = [];
  for (const fault of chosen) rules.push(await tryFault(fault, plan));
  const found = rules.filter(Boolean).length;
  console.log(`\n${found} of ${chosen.length} faults found within ${seconds} s and caught by the corpus`);
  if (canary || only) return found === chosen.length;

  const idle = RULES.filter((rule) => !rules.includes(rule));
  if (idle.length > 0) console.log(`rules that caught no fault: ${idle.join(", ")}`);
  return (await findsNothing(plan)) && found === chosen.length && idle.length === 0;
}
