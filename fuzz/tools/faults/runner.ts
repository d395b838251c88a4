// Runs one source of faults. It chooses the faults, has each one hunted, and compares the survivors with their list.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pinEntry } from "../corpus.js";
import { digestOf } from "../tool.js";
import type { Fault } from "./fault.js";
import { type HuntSettings, type MakeHunter, pinnedNote, type Verdict } from "./hunt/hunter.js";
import { CaseHunter } from "./hunt/with-cases.js";
import { costHunter } from "./hunt/with-cost.js";
import { jsfuzzHunter } from "./hunt/with-jsfuzz.js";
import { campaignHunter, corpusHunter } from "./hunt/with-own-build.js";
import { Journal } from "./journal.js";
import type { FaultSource, HunterName } from "./sources/index.js";

const HUNTERS: Record<Exclude<HunterName, "cases">, MakeHunter> = {
  corpus: corpusHunter,
  campaign: campaignHunter,
  jsfuzz: jsfuzzHunter,
  cost: costHunter,
};

export interface Selection {
  /** Tells whether a fault's name, or its file, was asked for. */
  includes(name: string, file: string): boolean;
  /** Whether the faults were named one by one. If not, each place gets only its widest cut that matters. */
  readonly isByName: boolean;
  /** So many are taken, in an order that looks random and is the same in every run. */
  readonly sample: number;
}

export interface RunSettings extends HuntSettings {
  readonly selection: Selection;
  /** Stands in for the source's own hunters. */
  readonly hunters?: readonly HunterName[];
  /** A case that catches a fault, and is not in the corpus, is saved in this folder. */
  readonly pinInto?: string;
  readonly isVerbose: boolean;
}

export interface SourceResult {
  readonly faults: number;
  readonly caught: number;
  /** Survivors that have a reason. */
  readonly explained: number;
  /** Survivors with no reason, and reasons for faults that are caught or gone. Each fails the run. */
  readonly complaints: number;
  /** The rules that caught something. */
  readonly rules: readonly string[];
}

/** Changes when any code does that a verdict could depend on. The kernels' bytes are among these files. */
function digestOfCode(): string {
  const folders = ["core", "oracle", "reference", "optimized", "scan", "fuzz"];
  const files = folders.flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: "utf8" }).map((name) => join(folder, name)),
  );
  const code = files.filter((file) => /(?<!\.test)\.ts$/.test(file)).sort();
  return digestOf(code.map((file) => readFileSync(file, "utf8")));
}

async function choose(
  all: Fault[],
  listed: ReadonlyMap<string, string>,
  cases: CaseHunter,
  selection: Selection,
): Promise<Fault[]> {
  const asked = all.filter(({ name, file }) => selection.includes(name, file));
  const widest = new Set(selection.isByName ? asked : await cases.widest(asked));
  const chosen = asked.filter((fault) => widest.has(fault) || listed.has(fault.name));
  if (selection.sample >= chosen.length) return chosen;
  return chosen.sort((a, b) => (digestOf(a.name) < digestOf(b.name) ? -1 : 1)).slice(0, selection.sample);
}

export async function runSource(
  source: FaultSource,
  listed: ReadonlyMap<string, string>,
  settings: RunSettings,
): Promise<SourceResult> {
  const { selection, hunters = source.hunters, pinInto, isVerbose, corpus, folder, ...effort } = settings;
  const all = source.faults();
  const cases = new CaseHunter(source, all, settings);
  const hunterOf = (name: HunterName) => (name === "cases" ? cases : HUNTERS[name](source, all, settings));
  const verdicts = new Journal<Verdict>(folder, `verdicts-${digestOf([digestOfCode(), corpus, effort])}`);

  const verdictOf = async (fault: Fault, hunter: HunterName): Promise<Verdict> => {
    const key = `${hunter}: ${fault.name}`;
    const known = pinInto === undefined && verdicts.get(key);
    if (known) return known;
    const { fuzzCase, ...verdict } = await hunterOf(hunter).hunt(fault);
    if (fuzzCase && pinInto) await pinEntry({ fuzzCase, note: pinnedNote(fault) }, pinInto);
    return verdicts.set(key, verdict);
  };

  const result = { faults: 0, caught: 0, explained: 0, complaints: 0, rules: [] as string[] };
  const complain = (what: string, name: string, detail: string): void => {
    result.complaints++;
    console.log(`${what}: ${name}\n  ${detail}`);
  };
  // The list is consulted only after the hunt, so a listed survivor is hunted as hard as any other fault.
  for (const fault of await choose(all, listed, cases, selection)) {
    const found: Verdict[] = [];
    for (const hunter of hunters) found.push(await verdictOf(fault, hunter));
    const isCaught = found.every(({ rule }) => rule);
    const detail = found
      .map(({ rule = "nothing", detail }, at) => `${hunters[at]} found ${rule}: ${detail}`)
      .join("; ");
    result.faults++;
    result.rules.push(...found.flatMap(({ rule }) => rule ?? []));
    if (isCaught) result.caught++;
    else if (listed.has(fault.name)) result.explained++;
    if (isCaught === listed.has(fault.name))
      complain(isCaught ? "LISTED, BUT CAUGHT" : "SURVIVES", fault.name, detail);
    else if (isVerbose) console.log(`${isCaught ? "caught" : "listed"}: ${fault.name}\n  ${detail}`);
  }
  const names = new Set(all.map(({ name }) => name));
  for (const name of listed.keys()) {
    if (!names.has(name) && selection.includes(name, name.split(" ")[0]))
      complain("LISTED, BUT GONE", name, "No fault has this name now.");
  }
  return result;
}
