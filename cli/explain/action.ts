// This file runs `palstream explain`. It finds the record, runs the engine up to the step, and prints or draws the
// state. With --html it hands the record to a page, which runs the engines in the browser.

import { basename } from "node:path";
import { excerpt, fromCodePoints } from "../../core/code-points.js";
import { InputError, OptionError } from "../../core/errors.js";
import { CHECK_GUARANTEE } from "../../core/guarantee.js";
import type { Symbols } from "../../core/mode.js";
import { type Problem, resolveOptions, wholeNumber } from "../../core/options.js";
import { captureState } from "../../explain/capture.js";
import { drawState } from "../../explain/drawing/picture.js";
import type { ViewFields } from "../../explain/page/view.js";
import type { State } from "../../explain/state.js";
import { describeRun } from "../../explain/words.js";
import { requireOracleSize } from "../../oracle/manacher.js";
import { pushWithinLimits } from "../../scan/limits.js";
import { type WholeRecord, wholeRecords } from "../input/whole-records.js";
import { ProgressBar } from "../output/progress.js";
import { jsonLine, type Terminal } from "../output/terminal.js";
import type { ExplainFlags } from "./flags.js";
import { claim } from "./outputs.js";
import { formatState } from "./text.js";

const NAMES_LISTED = 5;
const LONGEST_NAME = 100;
const SYMBOLS_PER_UPDATE = 1 << 12;

async function findRecord(records: AsyncIterable<WholeRecord>, wanted?: string): Promise<WholeRecord> {
  const others: string[] = [];
  for await (const record of records) {
    if (wanted === undefined || record.name === wanted) return record;
    if (others.length <= NAMES_LISTED) others.push(others.length < NAMES_LISTED ? record.name : "…");
  }
  if (others.length === 0) throw new InputError("the input has no record");
  throw new InputError(`no record is named ${JSON.stringify(wanted)}; the input has ${others.join(", ")}`);
}

function runUpTo(text: Symbols, problem: Problem, terminal: Terminal): State {
  const progress = new ProgressBar(terminal, "symbols", text.length);
  try {
    return captureState(text, problem, (engine, symbols) => {
      for (let from = 0; from < symbols.length; from += SYMBOLS_PER_UPDATE) {
        pushWithinLimits(engine, symbols.subarray(from, from + SYMBOLS_PER_UPDATE));
        progress.update(engine.symbols);
      }
    });
  } finally {
    progress.clear();
  }
}

function requireStep(step: number, { name, symbols }: WholeRecord): void {
  if (step > symbols.length) {
    throw new OptionError(`--at ${step} is past the end of ${name}, which has ${symbols.length} symbols`);
  }
}

/** Names the file and its record. The folder is left out, because the name goes into links that people share. */
function inputName(file: string, { name }: WholeRecord): string {
  const [source, shown] = file === "-" ? ["stdin", "standard input"] : [file, basename(file)];
  if (name === source) return excerpt(shown, LONGEST_NAME);
  const record = name.startsWith(`${source}:`) ? `line ${name.slice(source.length + 1)}` : `record ${name}`;
  return `${excerpt(shown, LONGEST_NAME)}, ${excerpt(record, LONGEST_NAME)}`;
}

/** Gives what the page opens with. Without an input that is a lesson, so standard input is read only for `-`. */
async function pageStart(
  file: string | undefined,
  flags: ExplainFlags,
  terminal: Terminal,
): Promise<ViewFields> {
  const { guaranteeFields, requirePageSize, viewOf } = await import("../../explain/page/view.js");
  const problem = resolveOptions(flags, CHECK_GUARANTEE);
  const { at, mode, additive, epsilon, family, length } = flags;
  if (file === undefined && flags.text === undefined && family === undefined && length === undefined) {
    const fields = { at, mode, additive, epsilon, seed: flags.seed };
    viewOf(fields);
    return fields;
  }
  const record = await findRecord(
    wholeRecords(file, flags, problem, terminal, requirePageSize),
    flags.record,
  );
  if (at !== undefined) requireStep(wholeNumber("at", at), record);
  const name = file === undefined ? undefined : inputName(file, record);
  const source = family === undefined ? { name, text: fromCodePoints(record.symbols) } : { family, length };
  return { mode: problem.mode, ...guaranteeFields(problem.guarantee), seed: problem.seed, at, ...source };
}

/** A file is looked into first, because it may be a saved case, which needs --replay and no step. */
async function refuseWithoutStep(
  file: string | undefined,
  flags: ExplainFlags,
  problem: Problem,
  terminal: Terminal,
): Promise<never> {
  const noStep = new OptionError(
    "give a step with --at, ask for a page of all steps with --html, or open a saved case with --replay",
  );
  if (file === undefined || file === "-") throw noStep;
  await findRecord(
    wholeRecords(file, flags, problem, terminal, () => {
      throw noStep;
    }),
  );
  throw noStep;
}

async function explainStep(file: string | undefined, flags: ExplainFlags, terminal: Terminal): Promise<void> {
  const problem = resolveOptions(flags, CHECK_GUARANTEE);
  if (flags.at === undefined) return refuseWithoutStep(file, flags, problem, terminal);
  const step = wholeNumber("at", flags.at);
  const writePicture = claim("svg", file, flags, terminal);
  const record = await findRecord(
    wholeRecords(file, flags, problem, terminal, requireOracleSize),
    flags.record,
  );
  requireStep(step, record);

  const { name } = record;
  const text = record.symbols.subarray(0, step);
  const state = runUpTo(text, problem, terminal);
  // A family's text depends on the seed, so the title must give it.
  const title = describeRun(flags.family ? `${name} (seed ${problem.seed})` : name, state, problem.guarantee);
  await writePicture?.(drawState(state, { start: 0, symbols: text }, title));
  if (flags.json) terminal.stdout.write(jsonLine({ record: name, ...state }));
  else if (flags.svg === undefined) terminal.stdout.write(formatState(state, title));
}

export async function explain(
  file: string | undefined,
  flags: ExplainFlags,
  terminal: Terminal,
): Promise<void> {
  if (flags.svg === "-" && flags.json) throw new OptionError("--svg - and --json both need standard output");
  if (flags.html !== undefined && (flags.svg !== undefined || flags.json)) {
    throw new OptionError("--html does not go with --svg or --json");
  }
  if (flags.replay !== undefined) {
    const { explainReplay } = await import("./replay.js");
    return explainReplay(flags.replay, file, flags, terminal);
  }
  if (flags.html === undefined) return explainStep(file, flags, terminal);
  const writePage = claim("html", file, flags, terminal);
  const { pageDocument } = await import("../../explain/page/document.js");
  await writePage?.(await pageDocument(await pageStart(file, flags, terminal)));
}
