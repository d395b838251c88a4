// Reads and writes the regression corpus. An entry is a file in the format of a saved failure, so it holds its own
// input. No later change to a generator can change what it checks, and `palstream fuzz --replay` runs it.

import { existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { saveFailure } from "../campaign/node-files.js";
import { decodeSaved, encodeSaved } from "../campaign/saved.js";
import type { Case, Input, TextInput } from "../cases/case.js";
import { decodeCase } from "../cases/short.js";
import { runCase, type TextOutcome } from "../checks/case.js";
import { ALL_MARKS } from "../checks/large/marks.js";
import type { Outcome } from "../subjects/subject.js";
import { describeViolation, ToolError } from "./tool.js";

export const CORPUS_FOLDER = "fuzz/corpus";

/** The reference joins on texts this short, where it costs little. */
const LONGEST_WITH_REFERENCE = 64;
const LARGE = "large";
const FOUND_BY = "jsfuzz input ";

export interface Entry<Kind extends Input = TextInput> {
  readonly fuzzCase: Case<Kind>;
  /** The bytes from which jsfuzz made it, or else why it is pinned. */
  readonly note: string;
}

export function entryOfInput(bytes: Buffer): Entry {
  const fuzzCase = decodeCase(bytes);
  const withReference = fuzzCase.input.text.length <= LONGEST_WITH_REFERENCE;
  return {
    fuzzCase: { ...fuzzCase, input: { ...fuzzCase.input, withReference } },
    note: FOUND_BY + bytes.toString("hex"),
  };
}

/** The bytes are only a starting point for jsfuzz, as they may decode into another text in another release. */
export function inputOf({ note }: Entry<Input>): Buffer | undefined {
  return note.startsWith(FOUND_BY) ? Buffer.from(note.slice(FOUND_BY.length), "hex") : undefined;
}

/** An entry that jsfuzz did not add is never removed. */
export function isPinned(entry: Entry<Input>): boolean {
  return inputOf(entry) === undefined;
}

export function formatEntry(entry: Entry<Input>): string {
  return encodeSaved(entry);
}

function parseAnyEntry(content: string, name: string): Entry<Input> {
  const { fuzzCase, note } = decodeSaved(content, name);
  if (fuzzCase.input.kind === "line")
    throw new ToolError(`${name} is the failure of a command, not of palstream`);
  return { fuzzCase, note };
}

function asTextEntry(entry: Entry<Input>, name: string): Entry {
  if (entry.fuzzCase.input.kind === "text") return entry as Entry;
  throw new ToolError(`${name} is no short text; move it into the folder ${LARGE}`);
}

export function parseEntry(content: string, name = "an entry"): Entry {
  return asTextEntry(parseAnyEntry(content, name), name);
}

export function saveEntry(entry: Entry<Input>, folder: string): Promise<string> {
  return saveFailure(entry, folder);
}

/** Adds a case of any kind to a corpus, in the folder that its kind belongs in. */
export function pinEntry(entry: Entry<Input>, corpus: string): Promise<string> {
  return saveEntry(entry, entry.fuzzCase.input.kind === "text" ? corpus : join(corpus, LARGE));
}

function readFiles(folder: string): [file: string, entry: Entry<Input>][] {
  const names = existsSync(folder) ? readdirSync(folder).filter((name) => name.endsWith(".json")) : [];
  const files = names.sort().map((name) => join(folder, name));
  return files.map((file) => [file, parseAnyEntry(readFileSync(file, "utf8"), file)]);
}

export function readCorpus(folder: string): Entry[] {
  return readFiles(folder).map(([file, entry]) => asTextEntry(entry, file));
}

/** Reads the large cases too, which have a folder of their own, as jsfuzz has no use for them. */
export function readWholeCorpus(folder: string): Entry<Input>[] {
  return [...readCorpus(folder), ...readFiles(join(folder, LARGE)).map(([, entry]) => entry)];
}

/** Makes these the folder's only entries besides the pinned ones, which it leaves as they are. */
export async function writeCorpus(folder: string, entries: readonly Entry[]): Promise<void> {
  const stale = new Set(readFiles(folder).flatMap(([file, entry]) => (isPinned(entry) ? [] : [file])));
  for (const entry of entries) if (!isPinned(entry)) stale.delete(await saveEntry(entry, folder));
  for (const file of stale) rmSync(file);
}

/** Replays short texts only, so that the code which jsfuzz instruments stays small. */
export function replay({ mode, guarantee, seed, input }: Case<TextInput>): TextOutcome {
  return runCase({ mode, guarantee, seed, text: input.text, cuts: input.cuts }, input.withReference);
}

/** Replays every entry. Gives a line for each violation, and for each mark that no entry hits. */
export function corpusComplaints(
  entries: readonly Entry<Input>[],
  run: (fuzzCase: Case) => Outcome,
): string[] {
  const outcomes = entries.map(({ fuzzCase }) => run(fuzzCase));
  const hit = new Set(outcomes.flatMap(({ marks }) => marks ?? []));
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
  const length = ({ entry }: Find): number => entry.fuzzCase.input.text.length;
  const kept: Entry[] = [];
  for (const find of finds.toReversed().sort((a, b) => length(b) - length(a))) {
    if (isPinned(find.entry) || find.features.some((name) => holders.get(name) === 1)) kept.push(find.entry);
    else count(find, -1);
  }
  return kept;
}
