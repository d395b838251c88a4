// The regression corpus. An entry is a file in the format of a saved failure, so it holds its text or program:
// no later change to a generator can change what it checks, and `palstream fuzz --replay` runs it.

import { existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { saveFailure } from "../campaign/node-files.js";
import { decodeSaved, encodeSaved } from "../campaign/saved.js";
import type { CampaignCase, CaseOutcome } from "../cases/cases.js";
import { decodeCase } from "../cases/short.js";
import { type Outcome, runCase } from "../checks/case.js";
import { ALL_MARKS } from "../checks/large/marks.js";
import { describeViolation, ToolError } from "./tool.js";

export const CORPUS_FOLDER = "fuzz/corpus";

/** The reference joins on texts this short, where it costs little. */
const LONGEST_WITH_REFERENCE = 64;
const LARGE = "large";
const FOUND_BY = "jsfuzz input ";

export interface Entry {
  readonly fuzzCase: CampaignCase;
  /** The bytes from which jsfuzz made it, or else why it is pinned. */
  readonly note: string;
}

export function entryOfInput(bytes: Buffer): Entry {
  const fuzzCase = decodeCase(bytes);
  const withReference = fuzzCase.text.length <= LONGEST_WITH_REFERENCE;
  return { fuzzCase: { ...fuzzCase, withReference }, note: FOUND_BY + bytes.toString("hex") };
}

/** Only a starting point for mutation: the bytes may decode into another text in another release. */
export function inputOf({ note }: Entry): Buffer | undefined {
  return note.startsWith(FOUND_BY) ? Buffer.from(note.slice(FOUND_BY.length), "hex") : undefined;
}

/** An entry that jsfuzz did not add is never removed. */
export function isPinned(entry: Entry): boolean {
  return inputOf(entry) === undefined;
}

export function formatEntry({ fuzzCase, note }: Entry): string {
  return encodeSaved({ ...fuzzCase, target: "engines" }, note);
}

export function parseEntry(content: string, name = "an entry"): Entry {
  const { target, ...fuzzCase } = decodeSaved(content, name);
  if (target !== "engines") throw new ToolError(`${name} is the failure of a command, not of the engines`);
  return { fuzzCase, note: String(JSON.parse(content.trim()).note) };
}

export function saveEntry({ fuzzCase, note }: Entry, folder: string): Promise<string> {
  return saveFailure({ ...fuzzCase, target: "engines" }, note, folder);
}

function readFiles(folder: string): [file: string, entry: Entry][] {
  const names = existsSync(folder) ? readdirSync(folder).filter((name) => name.endsWith(".json")) : [];
  const files = names.sort().map((name) => join(folder, name));
  return files.map((file) => [file, parseEntry(readFileSync(file, "utf8"), file)]);
}

export function readCorpus(folder: string): Entry[] {
  return readFiles(folder).map(([file, entry]) => {
    if (entry.fuzzCase.program)
      throw new ToolError(`${file} is a large case; move it into ${join(folder, LARGE)}`);
    return entry;
  });
}

/** With the large cases, which have a folder of their own, as jsfuzz has no use for them. */
export function readWholeCorpus(folder: string): Entry[] {
  return [...readCorpus(folder), ...readFiles(join(folder, LARGE)).map(([, entry]) => entry)];
}

/** Makes these the folder's only entries besides the pinned ones, which it leaves as they are. */
export async function writeCorpus(folder: string, entries: readonly Entry[]): Promise<void> {
  const stale = new Set(readFiles(folder).flatMap(([file, entry]) => (isPinned(entry) ? [] : [file])));
  for (const entry of entries) if (!isPinned(entry)) stale.delete(await saveEntry(entry, folder));
  for (const file of stale) rmSync(file);
}

/** For texts alone, so that what jsfuzz instruments stays small. */
export function replay(fuzzCase: CampaignCase): Outcome {
  return runCase(fuzzCase, fuzzCase.withReference);
}

/** Replays every entry. Gives a line for each violation, and for each mark that no entry hits. */
export function corpusComplaints(
  entries: readonly Entry[],
  run: (fuzzCase: CampaignCase) => CaseOutcome,
): string[] {
  const outcomes = entries.map(({ fuzzCase }) => run(fuzzCase));
  const hit = new Set(outcomes.flatMap(({ marks }) => marks));
  return [
    ...outcomes.flatMap(({ violation }, index) =>
      violation ? [`${entries[index].note.slice(0, 60)}: ${describeViolation(violation)}`] : [],
    ),
    ...ALL_MARKS.filter((mark) => !hit.has(mark)).map((mark) => `no entry hits the mark "${mark}"`),
  ];
}

export interface Find {
  readonly entry: Entry;
  /** The statements, branches and marks that its replay reaches. */
  readonly features: readonly string[];
}

/** Keeps every feature and pinned entry. It drops the longest first, and of two alike the later. */
export function minimise(finds: readonly Find[]): Entry[] {
  const holders = new Map<string, number>();
  const count = ({ features }: Find, change: number): void => {
    for (const feature of features) holders.set(feature, (holders.get(feature) ?? 0) + change);
  };
  for (const find of finds) count(find, 1);
  const length = ({ entry }: Find): number => entry.fuzzCase.text.length;
  const kept: Entry[] = [];
  for (const find of finds.toReversed().sort((a, b) => length(b) - length(a))) {
    if (isPinned(find.entry) || find.features.some((name) => holders.get(name) === 1)) kept.push(find.entry);
    else count(find, -1);
  }
  return kept;
}
