// This file runs claims and prints their results: as a table, in full, as counterexamples alone, or as JSON Lines.

import { setImmediate } from "node:timers/promises";
import { type Claim, EVIDENCE, VERDICTS } from "../../proofs-notes/audit/claim.js";
import {
  decidingChecks,
  driftLines,
  entriesOf,
  PAPER,
  proofTally,
  type ReportEntry,
  tally,
} from "../../proofs-notes/audit/report.js";
import { type ClaimResult, runClaim } from "../../proofs-notes/audit/run.js";
import { CAVEATS, CONCLUSION, RULE, ranked } from "../../proofs-notes/audit/summary.js";
import { ProgressBar } from "../output/progress.js";
import { formatTable } from "../output/table.js";
import { EXIT_VIOLATION, jsonLine, type Terminal } from "../output/terminal.js";

const WIDTH = 100;

/** Lines after the first hang by two more spaces. A word longer than a line stays whole. */
function paragraph(text: string, indent = ""): string {
  const [first, ...rest] = text.split(" ");
  const lines = [indent + first];
  for (const word of rest) {
    if (lines[lines.length - 1].length + word.length < WIDTH) lines[lines.length - 1] += ` ${word}`;
    else lines.push(`${indent}  ${word}`);
  }
  return `${lines.join("\n")}\n`;
}

function formatEntry({ label, text, details = [] }: ReportEntry, indent = ""): string {
  return (
    paragraph(`${label}: ${text}`, indent) +
    details.map((detail) => formatEntry(detail, `${indent}    `)).join("")
  );
}

function formatClaim(result: ClaimResult): string {
  const theorems = Object.entries(result.theorems ?? {}).map(([name, proves]) => ({
    label: "Coq",
    text: `${name}: ${proves}.`,
  }));
  const entries = [...entriesOf(result), ...theorems, { label: "Code", text: result.code.join(", ") }];
  return `${result.title}\n\n${entries.map((entry) => formatEntry(entry)).join("")}`;
}

function formatWitnesses({ title, checks }: ClaimResult): string {
  const found = checks.flatMap(({ counterexample }) =>
    counterexample ? [paragraph(`${counterexample}.`)] : [],
  );
  return `${title}\n${found.join("") || "The audit has no counterexample to this claim.\n"}`;
}

/** The claim without the checks that `--witnesses` does not show, so that they take no time. */
function withDecidingChecks(claim: Claim): Claim {
  return { ...claim, checks: decidingChecks(claim.checks), thresholds: [] };
}

/** Formats all groups as one table, so that their columns line up, and puts a heading in place of each empty row. */
function formatRanks(results: readonly ClaimResult[]): string {
  const groups = ranked(results);
  const rows = groups.flatMap(({ members }) => [
    [],
    ...members.flatMap(({ id, verdict, changesAnswers, evidence, finding, provedParts }) => [
      [id, changesAnswers ? `${verdict} *` : verdict, evidence, finding],
      ...provedParts.map((part) => ["", "", "", `  proved: ${part}`]),
    ]),
  ]);
  const blocks = formatTable([["claim", "verdict", "evidence", "finding"], ...rows]).split("\n\n");
  return blocks
    .map((block, index) => (index === 0 ? block : `${groups[index - 1].heading}\n${block}`))
    .join("\n\n");
}

function formatOverview(results: readonly ClaimResult[]): string {
  const legend = [
    ...Object.entries(VERDICTS),
    ["*", "It gives wrong answers on every reading that we model."],
  ];
  const conclusion = results.every((result) => result.ok) ? CONCLUSION : "This run differs from the record.";
  return [
    `${PAPER}\n`,
    formatRanks(results),
    paragraph(RULE),
    formatTable(legend),
    formatTable(Object.entries(EVIDENCE)),
    paragraph(`${tally(results)} ${conclusion}`),
    paragraph(proofTally(results)),
    paragraph(CAVEATS),
    "To see one claim in full, with its counterexamples and repairs, run: palstream audit 4.6\n",
  ].join("\n");
}

export async function audit(
  claims: readonly Claim[],
  view: "table" | "full" | "witnesses" | "json",
  terminal: Terminal,
): Promise<void> {
  const progress = new ProgressBar(terminal, "claims", claims.length);
  const results: ClaimResult[] = [];
  for (const claim of claims) {
    const result = runClaim(view === "witnesses" ? withDecidingChecks(claim) : claim);
    if (!result.ok) terminal.exitCode = EXIT_VIOLATION;
    if (view !== "table") progress.clear();
    if (view === "json") terminal.stdout.write(jsonLine(result));
    const gap = results.length > 0 ? "\n" : "";
    if (view === "full") terminal.stdout.write(gap + formatClaim(result));
    if (view === "witnesses") terminal.stdout.write(gap + formatWitnesses(result));
    progress.update(results.push(result));
    // Lets the bar redraw, and a closed pipe end the run.
    await setImmediate();
  }
  progress.clear();
  if (view === "table") terminal.stdout.write(formatOverview(results));
  for (const line of driftLines(results)) terminal.stderr.write(`palstream: ${line}\n`);
}
