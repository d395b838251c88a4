// `palstream fuzz` on palstream's own engines.

import { excerpt, fromCodePoints } from "../../core/code-points.js";
import { additive } from "../../core/guarantee.js";
import { resolveOptions } from "../../core/options.js";
import { type CampaignResult, replayCase, runCampaign } from "../../fuzz/campaign/campaign.js";
import { parseShard, positiveSeconds, resolvePlan } from "../../fuzz/campaign/plan.js";
import type { SavedCase } from "../../fuzz/campaign/saved.js";
import { ALL_MARKS } from "../../fuzz/checks/large/marks.js";
import { formatCount } from "../output/table.js";
import type { Terminal } from "../output/terminal.js";
import type { FuzzFlags } from "./flags.js";
import { caseRows, type Report } from "./report.js";
import { watched } from "./watch.js";

const MISSES_LISTED = 4;
/** The saved file has the rest. */
const PROGRAM_SHOWN = 400;

function timeoutOf({ timeout }: FuzzFlags): number | undefined {
  return timeout === undefined ? undefined : positiveSeconds("timeout", timeout);
}

function describeMarks(marks: CampaignResult["marks"]): string {
  const missed = ALL_MARKS.filter((mark) => marks[mark] === 0);
  const hit = `${ALL_MARKS.length - missed.length} of ${ALL_MARKS.length} hit`;
  return missed.length > 0 && missed.length <= MISSES_LISTED ? `${hit}; not hit: ${missed.join(", ")}` : hit;
}

function describeGreatest({
  position,
  length,
  level,
  period,
  searchDepth,
}: CampaignResult["greatest"]): string {
  const values = { position, palindrome: length, level, period, "search depth": searchDepth };
  const reached = Object.entries(values).filter(([name, value]) => value > 0 || name === "position");
  return reached.map(([name, value]) => `${name} ${formatCount(value)}`).join(", ");
}

function rowsOf(saved: SavedCase): string[][] {
  const rows = caseRows(saved);
  if (!saved.program) return rows;
  return rows.with(0, ["program", excerpt(JSON.stringify(saved.program), PROGRAM_SHOWN)]);
}

function toReport({ failure, ...totals }: CampaignResult, seed: number): Report {
  const fields = { seed, ...totals };
  const rows = [
    ["runs", formatCount(totals.runs)],
    ["steps", formatCount(totals.steps)],
    ["marks", describeMarks(totals.marks)],
    ["greatest", describeGreatest(totals.greatest)],
    ["seed", String(seed)],
  ];
  if (!failure) return { fields, rows };
  const { fuzzCase, violation } = failure;
  const saved: SavedCase = { ...fuzzCase, target: "engines" };
  const text = fromCodePoints(saved.text);
  return {
    fields: { ...fields, failure: { ...violation, text, program: saved.program } },
    rows: [["expected", violation.expected], ["found", violation.found], ...rowsOf(saved), ...rows],
    failure: {
      saved,
      note: `${violation.engine} broke the rule "${violation.rule}" at step ${violation.step}`,
    },
  };
}

export function fuzzEngines(flags: FuzzFlags, terminal: Terminal): Promise<Report> {
  const { mode, guarantee, seed } = resolveOptions(flags, additive(0));
  const setup = {
    seed,
    mode: flags.mode && mode,
    guarantee: (flags.additive ?? flags.epsilon) === undefined ? undefined : guarantee,
    timeout: timeoutOf(flags),
  };
  const plan = resolvePlan(flags, { seconds: 10 }, parseShard(flags.shard));
  return watched(plan, terminal, async (watch) => toReport(await runCampaign(setup, plan, watch), seed));
}

export function replayEngines(saved: SavedCase, flags: FuzzFlags): Report {
  return toReport(replayCase(saved, timeoutOf(flags)), saved.seed);
}
