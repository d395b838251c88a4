// This file writes the report of `check` for people to read.

import { allowedError, type Guarantee } from "../../core/guarantee.js";
import { binaryScheme, landmarkBound, leanestScheme, sameScheme } from "../../core/scheme.js";
import type { Span } from "../../core/span.js";
import type { EngineReport } from "../../fuzz/checks/contender.js";
import type { CheckPlan, CheckResult } from "../../fuzz/checks/lockstep.js";
import { type Violation, violationRows } from "../../fuzz/checks/violation.js";
import { guaranteeFlags, replayKey } from "../flags.js";
import { formatCount, formatTable } from "../output/table.js";
import { printable } from "../output/terminal.js";

/** The reference gets through one or two million of these a second. */
const SLOW_TESTS = 100_000_000;

const HEADINGS = ["engine", "length", "span", "error/allowed", "worst step/budget", "words/budget"];

export function slowReferenceNote(symbols: number, plan: CheckPlan): string | undefined {
  const tests = symbols * landmarkBound(leanestScheme(plan.guarantee), symbols / 2);
  if (!plan.engines.includes("reference") || tests < SLOW_TESTS) return undefined;
  return (
    `palstream: the reference may take minutes or more on ${formatCount(symbols)} symbols; ` +
    "leave it out with --engines optimized,realtime\n"
  );
}

function counted(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? "" : "s"}`;
}

function spanCells({ start, end, length }: Span): string[] {
  return [formatCount(length), `[${start}, ${end})`];
}

function engineCells(report: EngineReport, exact: Span, guarantee: Guarantee): string[] {
  const beside = (used: number, allowed: number): string => `${formatCount(used)} / ${formatCount(allowed)}`;
  return [
    ...spanCells(report),
    beside(exact.length - report.length, allowedError(guarantee, report.length)),
    beside(report.maxOps, report.opsBudget),
    beside(report.maxWords, report.wordsBudget),
  ];
}

/** Whether some engine had another, or the definition, on its own scheme to be compared with. */
function hadWitness({ engines, deep, guarantee }: CheckPlan): boolean {
  const oneScheme = sameScheme(binaryScheme(guarantee), leanestScheme(guarantee));
  return deep === true || (engines.length > 1 && (oneScheme || engines.includes("reference")));
}

function passLines({ denseSegments }: CheckResult, plan: CheckPlan): string[] {
  const { engines, deep } = plan;
  if (engines.length === 0) return ["ok: only the oracle ran"];
  const watched = engines.includes("optimized");
  const agreement = hadWitness(plan) ? ", agreement" : "";
  const invariants = watched && deep ? ", the invariants" : "";
  const verdict = `ok: the guarantee${agreement}${invariants} and the budgets held at every step`;
  if (!watched) return [verdict];
  if (denseSegments === 0) return [verdict, "the text made no dense segment"];
  return [verdict, `optimized held up to ${counted(denseSegments, "dense segment")} at once`];
}

type NextSteps = Readonly<Record<string, string>>;

function violationLines(violation: Violation, nextSteps: NextSteps = {}): string[] {
  const { step, engine, rule } = violation;
  const rows = [...violationRows(violation), ...Object.entries(nextSteps)].map((row) => ["", ...row]);
  return [
    `VIOLATION at step ${step}: ${engine} broke the rule "${rule}"`,
    ...formatTable(rows).trimEnd().split("\n"),
  ];
}

/** After a violation, `nextSteps` names the saved case and the commands that repeat and draw it. */
export function formatCheck(
  record: string,
  result: CheckResult,
  plan: CheckPlan,
  nextSteps?: NextSteps,
): string {
  const { guarantee, mode } = plan;
  const { exact, violation } = result;
  const allowance = guaranteeFlags(guarantee).join(" ").slice("--".length);
  const symbols = `${violation ? "stopped after " : ""}${counted(result.symbols, "symbol")}`;
  const table = formatTable([
    HEADINGS,
    ["exact", ...spanCells(exact)],
    ...Object.entries(result.engines).map(([name, report]) => [
      name,
      ...engineCells(report, exact, guarantee),
    ]),
  ]);
  const lines = (texts: string[]): string => texts.map((text) => `${printable(text)}\n`).join("");
  return (
    lines([`${record}: ${symbols}, mode ${mode}, ${allowance}, ${replayKey(plan)}`]) +
    table +
    lines(violation ? violationLines(violation, nextSteps) : passLines(result, plan))
  );
}
