// This file lays out the result of `palstream fuzz`, as a table for people and as fields for `--json`.

import type { CampaignResult } from "../../fuzz/campaign/campaign.js";
import { ALL_MARKS, type Greatest } from "../../fuzz/checks/large/marks.js";
import { explainCommand } from "../output/saved-case.js";
import { formatCount, formatTable } from "../output/table.js";
import { shellQuote } from "../output/terminal.js";
import { failureFields, failureRows, headline } from "./failure.js";
import type { FuzzFlags } from "./flags.js";
import type { FuzzJob, Skipped } from "./jobs.js";

export interface FuzzReport {
  readonly flags: FuzzFlags;
  readonly job: FuzzJob;
  readonly result: CampaignResult;
  /** The cases of a list that were left out, or that the campaign did not get to. */
  readonly skipped: readonly Skipped[];
  /** The file in which this run has saved its first failure. */
  readonly saved?: string;
  readonly isInterrupted: boolean;
}

const MISSES_LISTED = 4;
const NAMES_LISTED = 5;

function describeMarks(marks: CampaignResult["marks"]): string {
  const missed = ALL_MARKS.filter((mark) => marks[mark] === 0);
  const hit = `${ALL_MARKS.length - missed.length} of ${ALL_MARKS.length} hit, each a rare path through the engine`;
  return missed.length > 0 && missed.length <= MISSES_LISTED ? `${hit}; not hit: ${missed.join(", ")}` : hit;
}

function describeGreatest({ position, length, level, period, searchDepth }: Greatest): string {
  const values = { position, palindrome: length, level, period, "search depth": searchDepth };
  const reached = Object.entries(values).filter(([name, value]) => value > 0 || name === "position");
  return reached.map(([name, value]) => `${name} ${formatCount(value)}`).join(", ");
}

function listRows({ job, result: { failures }, skipped }: FuzzReport): string[][] {
  const names = failures.slice(0, NAMES_LISTED).map(({ name }) => name);
  if (failures.length > NAMES_LISTED) names.push("…");
  const counts = new Map<string, number>();
  for (const { reason } of skipped) counts.set(reason, (counts.get(reason) ?? 0) + 1);
  return [
    ...(job.list && names.length > 0
      ? [["failed", `${formatCount(failures.length)}: ${names.join(", ")}`]]
      : []),
    ...[...counts].map(([reason, count]) => ["skipped", `${formatCount(count)}, each of which ${reason}`]),
  ];
}

function totalRows(report: FuzzReport): string[][] {
  const { flags, job, result } = report;
  const reach = [
    ["marks", describeMarks(result.marks)],
    ["greatest", describeGreatest(result.greatest)],
  ];
  return [
    ["runs", formatCount(result.runs)],
    ...listRows(report),
    ["symbols", formatCount(result.steps)],
    ...(flags.against === undefined ? reach : []),
    ...(job.seed === undefined ? [] : [["seed", String(job.seed)]]),
    ...(flags.shard === undefined ? [] : [["shard", flags.shard]]),
  ];
}

function replayCommand(file: string, { against, prefixes, equal, timeout }: FuzzFlags): string {
  const words = ["palstream", "fuzz", "--replay", file];
  if (against !== undefined) words.push("--against", against);
  if (prefixes) words.push("--prefixes");
  if (equal) words.push("--equal");
  if (timeout !== undefined) words.push("--timeout", String(timeout));
  return words.map(shellQuote).join(" ");
}

/** Returns the file and the commands for a failure. A replayed case has its file already, and is named after it. */
export function nextSteps({ flags, result, saved }: FuzzReport, index: number): Record<string, string> {
  if (flags.replay !== undefined) return { explain: explainCommand(result.failures[index].name) };
  if (index > 0 || saved === undefined) return {};
  return { saved, replay: replayCommand(saved, flags), explain: explainCommand(saved) };
}

export function formatReport(report: FuzzReport): string {
  const { flags, job, result, isInterrupted } = report;
  if (result.failures.length === 0) {
    return formatTable([
      ["result", isInterrupted ? "interrupted, with no failure so far" : "ok"],
      ...totalRows(report),
    ]);
  }
  // Only a failure that has a file can be drawn, so the others are just counted.
  const shown = flags.replay === undefined ? result.failures.slice(0, 1) : result.failures;
  const tables = shown.map((failure, index) =>
    formatTable([
      ["result", `FAILED: ${headline(failure)}`],
      ...(job.list ? [["case", failure.name]] : []),
      ...failureRows(failure),
      ...(index === shown.length - 1 ? totalRows(report) : []),
      ...Object.entries(nextSteps(report, index)),
    ]),
  );
  return tables.join("\n");
}

export function reportFields(report: FuzzReport): object {
  const { flags, job, result, skipped, isInterrupted } = report;
  const { runs, steps, marks, greatest, failures } = result;
  return {
    ok: failures.length === 0,
    ...(isInterrupted && { interrupted: true }),
    shard: flags.shard,
    seed: job.seed,
    runs,
    ...(flags.against === undefined ? { steps, marks, greatest } : { symbols: steps }),
    ...(job.list && { failed: failures.map(({ name }) => name), skipped: skipped.length }),
    ...(failures.length > 0 && { failure: failureFields(failures[0]), ...nextSteps(report, 0) }),
  };
}
