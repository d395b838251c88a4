// Runs `npm run faults`, which tests the tests. It plants faults one at a time, and fails unless each is
// caught or has a reason in survivors/. docs/testing.md describes its flags.

import { existsSync, readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { oneOf } from "../../../core/options.js";
import { INVARIANTS } from "../../checks/invariants/index.js";
import { CORPUS_FOLDER, readWholeCorpus } from "../corpus.js";
import { MOST_SEED } from "../jsfuzz/runner.js";
import { countFlag, cpuSeconds, ToolError, WORK_FOLDER } from "../tool.js";
import { type RunSettings, runSource, type Selection } from "./runner.js";
import { type FaultSource, HUNTER_NAMES, SOURCES } from "./sources/index.js";
import { readSurvivors, SURVIVORS_FOLDER } from "./survivors.js";

/** Names the faults of `--quick`, one a line. */
export const QUICK_FILE = "fuzz/tools/faults/quick.txt";

/** A rule that never catches anything may be checking nothing. So in a whole run, each of these must catch a fault. */
export const RULES = [
  // The slow version is a second opinion, and the invariants that are checked before it leave it nothing to catch first.
  ...new Set(INVARIANTS.map(({ rule }) => rule).filter((rule) => rule !== "slow model")),
  ...["operations", "memory", "palindrome", "guarantee", "atMost", "suffix", "longest"],
  ...["chunks", "reuse", "quota", "failure bound", "crash"],
];

const [text, texts, flag] = [
  { type: "string" },
  { type: "string", multiple: true },
  { type: "boolean" },
] as const;
const SELECTING = { source: texts, file: texts, only: texts, named: text, quick: flag, sample: text };
const HUNTING = { with: texts, seed: text, runs: text, tries: text, seconds: text, corpus: text };
const OPTIONS = {
  ...SELECTING,
  ...HUNTING,
  work: text,
  survivors: text,
  pin: flag,
  verbose: flag,
  list: flag,
};

type Flags = ReturnType<typeof parseArgs<{ options: typeof OPTIONS }>>["values"];

export function readNames(file: string): string[] {
  if (!existsSync(file)) throw new ToolError(`${file} does not exist`);
  return readFileSync(file, "utf8")
    .split(/\r?\n/)
    .filter((line) => /^(?!\/\/)\S/.test(line));
}

function selectionOf({ file: paths, only, sample }: Flags, names: readonly string[] | undefined): Selection {
  return {
    includes: (name, file) =>
      (names?.includes(name) ?? true) &&
      (paths?.some((path) => file.startsWith(path)) ?? true) &&
      (only?.some((part) => name.includes(part)) ?? true),
    isByName: names !== undefined,
    sample: countFlag("--sample", sample, Infinity),
  };
}

function settingsOf(flags: Flags, selection: Selection): RunSettings {
  const { corpus = CORPUS_FOLDER } = flags;
  return {
    selection,
    hunters: flags.with?.map((name) => oneOf("--with", name, HUNTER_NAMES)),
    corpus: readWholeCorpus(corpus),
    pinInto: flags.pin ? corpus : undefined,
    seed: countFlag("--seed", flags.seed, 1, MOST_SEED),
    runs: countFlag("--runs", flags.runs, undefined),
    tries: countFlag("--tries", flags.tries, undefined),
    seconds: countFlag("--seconds", flags.seconds, 60),
    folder: flags.work ?? WORK_FOLDER,
    isVerbose: flags.verbose ?? false,
  };
}

function chooseSources({ source: asked }: Flags, sources: readonly FaultSource[]): FaultSource[] {
  const known = sources.map(({ name }) => name);
  const names = asked?.map((name) => oneOf("--source", name, known));
  return sources.filter(({ name, isOptional }) => names?.includes(name) ?? !isOptional);
}

export async function faultsTool(
  args: string[],
  allSources: readonly FaultSource[] = SOURCES,
): Promise<boolean> {
  const { values: flags } = parseArgs({ args, options: OPTIONS });
  const namesFile = flags.quick ? QUICK_FILE : flags.named;
  const names = namesFile === undefined ? undefined : readNames(namesFile);
  const selection = selectionOf(flags, names);
  const sources = chooseSources(flags, allSources);
  const existing = sources.flatMap((source) => source.faults());
  const unknown = names?.find((name) => !existing.some((fault) => fault.name === name));
  if (unknown) throw new ToolError(`${namesFile} names a fault that does not exist: ${unknown}`);
  const asked = existing.filter(({ name, file }) => selection.includes(name, file));
  if (asked.length === 0) throw new ToolError("no fault was chosen; an optional source needs --source");
  if (flags.pin && !flags.only && !names)
    throw new ToolError("--pin needs --only or --named, to say for which faults");
  if (flags.list) {
    for (const { name } of asked) console.log(name);
    return true;
  }

  const settings = settingsOf(flags, selection);
  const rules = new Set<string>();
  let [faults, complaints] = [0, 0];
  for (const source of sources) {
    const started = cpuSeconds();
    const result = await runSource(source, readSurvivors(source.name, flags.survivors), settings);
    for (const rule of result.rules) rules.add(rule);
    faults += result.faults;
    complaints += result.complaints;
    if (result.faults === 0) continue;
    const counts = `${result.faults} faults, ${result.caught} caught, ${result.explained} survive with a reason`;
    console.log(
      `${source.name}: ${counts} (${(cpuSeconds() - started).toFixed(0)} CPU seconds in this process)`,
    );
  }
  if (faults === 0) throw new ToolError("no case reaches any of the chosen faults");
  const isWhole = !["with", ...Object.keys(SELECTING)].some((name) => name in flags);
  const idle = isWhole ? RULES.filter((rule) => !rules.has(rule)) : [];
  if (idle.length > 0) console.log(`FAILED: these rules caught no fault: ${idle.join(", ")}`);
  if (complaints > 0)
    console.log(`FAILED: ${complaints} faults disagree with the lists in ${SURVIVORS_FOLDER}`);
  return complaints === 0 && idle.length === 0;
}
