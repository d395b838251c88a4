// `palstream fuzz --against COMMAND`.

import { codePoints } from "../../core/code-points.js";
import { InputError } from "../../core/errors.js";
import { describeCodePoint } from "../../core/mode.js";
import type { Problem } from "../../core/options.js";
import { parseShard, type Watch } from "../../fuzz/campaign/plan.js";
import type { SavedCase } from "../../fuzz/campaign/saved.js";
import { fitsOnALine } from "../../fuzz/cases/texts.js";
import { describeSpan } from "../../fuzz/checks/violation.js";
import { CommandSubject } from "../../fuzz/subjects/program/node-command-subject.js";
import { resolveTrial } from "../../fuzz/subjects/program/options.js";
import { type FuzzResult, replayText, runTrial } from "../../fuzz/subjects/program/trial.js";
import { formatCount } from "../output/table.js";
import type { Terminal } from "../output/terminal.js";
import type { FuzzFlags } from "./flags.js";
import { caseRows, type Report } from "./report.js";
import { watched } from "./watch.js";

const STDERR_LINES = 8;

function toReport(
  { ok: _, ...fields }: FuzzResult,
  { mode, guarantee, seed }: Problem,
  prefixes: boolean,
): Report {
  const { failure } = fields;
  const rows = [
    ["runs", formatCount(fields.runs)],
    ["symbols", formatCount(fields.symbols)],
    ["seed", String(seed)],
  ];
  if (!failure) return { fields, rows };
  const text = Uint32Array.from(codePoints(failure.text));
  const saved: SavedCase = {
    target: "command",
    mode,
    guarantee,
    seed,
    text,
    cuts: [],
    withReference: false,
    prefixes,
  };
  const lastWords = failure.stderr?.trimEnd().split(/\r?\n/).slice(-STDERR_LINES) ?? [];
  return {
    fields,
    rows: [
      ...caseRows(saved),
      ["longest", describeSpan(failure.exact)],
      ...lastWords.map((line, index) => [index === 0 ? "stderr" : "", line]),
      ...rows,
    ],
    failure: { saved, note: `the subject ${failure.message}` },
  };
}

async function withSubject(
  command: string,
  { prefixes, timeout }: { prefixes: boolean; timeout: number },
  { signal }: Watch,
  trial: (subject: CommandSubject) => Promise<FuzzResult>,
): Promise<FuzzResult> {
  const subject = new CommandSubject(command, prefixes, timeout, signal);
  let result: FuzzResult | undefined;
  try {
    result = await trial(subject);
    return result;
  } finally {
    await subject.stop(result?.ok === true);
  }
}

export function fuzzCommand(command: string, flags: FuzzFlags, terminal: Terminal): Promise<Report> {
  const { setup, plan, ...protocol } = resolveTrial(flags, parseShard(flags.shard));
  return watched(plan, terminal, async (watch) => {
    const trial = (subject: CommandSubject) => runTrial(subject, setup, plan, watch);
    return toReport(await withSubject(command, protocol, watch, trial), setup, protocol.prefixes);
  });
}

export function replayCommand(
  command: string,
  saved: SavedCase,
  flags: FuzzFlags,
  terminal: Terminal,
): Promise<Report> {
  const misfit = saved.text.find((letter) => !fitsOnALine(letter));
  if (misfit !== undefined) {
    throw new InputError(`the saved text holds ${describeCodePoint(misfit)}, which cannot be sent in a line`);
  }
  const { plan, ...protocol } = resolveTrial({ ...flags, prefixes: flags.prefixes ?? saved.prefixes });
  return watched(plan, terminal, async (watch) => {
    const trial = (subject: CommandSubject) => replayText(subject, saved.text, saved, watch);
    return toReport(await withSubject(command, protocol, watch, trial), saved, protocol.prefixes);
  });
}
