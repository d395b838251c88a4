// Gives jsfuzz the engines as its target. This code runs inside jsfuzz's worker, and reports through files in its
// folder.

import { appendFileSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Violation } from "../../checks/violation.js";
import {
  type Entry,
  entryOfInput,
  type Find,
  formatEntry,
  isPinned,
  parseEntry,
  readCorpus,
  replay,
} from "../corpus.js";
import { cpuSeconds, describeViolation } from "../tool.js";
import { type Coverage, FeatureReader } from "./features.js";

export { admits } from "./admission.js";
export { replay };

export const ENGINES_TARGET = "fuzz/tools/jsfuzz/target.ts";

/** Entries put here are measured first, so that they compete with new finds for a place in the corpus. */
export const STORED_FOLDER = "stored";
const MEASURED_FILE = "measured";
const FINDS_FILE = "finds.jsonl";
const REPORT_FILE = "report.json";

export interface Report {
  readonly entry: Entry;
  readonly violation: Violation;
  /** What the worker had spent when it found the violation. */
  readonly inputs: number;
  readonly cpuSeconds: number;
}

export class JsfuzzTarget {
  private inputs = 0;
  private readonly reader: FeatureReader;
  /** For each feature, the length of the shortest text that has it. */
  private readonly shortest = new Map<string, number>();

  constructor(
    private readonly folder: string,
    coverage: Coverage,
    private readonly check = replay,
  ) {
    this.reader = new FeatureReader(coverage);
    for (const entry of readCorpus(join(folder, STORED_FOLDER))) this.run(entry);
    writeFileSync(join(folder, MEASURED_FILE), "");
  }

  run(entry: Entry): void {
    const {
      input: { text },
      mode,
      guarantee,
    } = entry.fuzzCase;
    const { violation, marks } = this.check(entry.fuzzCase);
    const inputs = ++this.inputs;
    if (violation) {
      const report = { entry: formatEntry(entry), violation, inputs, cpuSeconds: cpuSeconds() };
      writeFileSync(join(this.folder, REPORT_FILE), JSON.stringify(report));
      throw new Error(describeViolation(violation));
    }

    const places = marks.map((mark) => `${mark}, ${mode}, ${guarantee.kind}`);
    for (const place of places) this.reader.reward(place);
    const features = [...this.reader.read(), ...places];
    const bettered = features.filter((feature) => text.length < (this.shortest.get(feature) ?? Infinity));
    for (const feature of bettered) this.shortest.set(feature, text.length);
    if (bettered.length > 0 || isPinned(entry)) {
      appendFileSync(
        join(this.folder, FINDS_FILE),
        `${JSON.stringify({ entry: formatEntry(entry), features })}\n`,
      );
    }
  }
}

let target: JsfuzzTarget | undefined;

export function fuzz(bytes: Buffer): void {
  target ??= new JsfuzzTarget(".", Reflect.get(globalThis, "__coverage__"));
  target.run(entryOfInput(bytes));
}

/** Gives nothing if the run ended before every stored entry was measured, as minimising would then lose entries. */
export function readFinds(folder: string): Find[] | undefined {
  if (![MEASURED_FILE, FINDS_FILE].every((file) => existsSync(join(folder, file)))) return undefined;
  // The worker is killed, so whatever follows the last line end may be half a line.
  const lines = readFileSync(join(folder, FINDS_FILE), "utf8").split("\n").slice(0, -1);
  return lines.map((line) => JSON.parse(line)).map((find) => ({ ...find, entry: parseEntry(find.entry) }));
}

/** Gives nothing if the worker hung or died. */
export function readReport(folder: string): Report | undefined {
  if (!existsSync(join(folder, REPORT_FILE))) return undefined;
  const report = JSON.parse(readFileSync(join(folder, REPORT_FILE), "utf8"));
  return { ...report, entry: parseEntry(report.entry) };
}
