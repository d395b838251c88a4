// Writes the text of proofs-notes/audit.md from the results of a run: a summary table, and a short section for each claim.

import { posix } from "node:path";
import { EVIDENCE, VERDICTS } from "./claim.js";
import { HOW_TO_READ, INTRODUCTION, OPEN_POINT_ROWS, READINGS_TEXT, SCOPE } from "./page-words.js";
import { decidingChecks, proofTally, tally, verdictOf } from "./report.js";
import type { ClaimCheckResult, ClaimResult, ThresholdResult } from "./run.js";
import { CAVEATS, CONCLUSION, RULE, ranked } from "./summary.js";

/** Maps the name of each Coq theorem to the file that states it. */
type TheoremFiles = ReadonlyMap<string, string>;

/** Keeps formulas from being read as emphasis, links, HTML, mathematics or table cells. */
function plain(text: string): string {
  return text.replace(/[\\*$|~]|<(?=\S)|\](?=\()|(?<![\p{L}\p{N}])_/gu, "\\$&");
}

function link(text: string, path: string): string {
  return `[${text}](${posix.relative("proofs-notes", path)})`;
}

function table(header: readonly string[], rows: readonly (readonly string[])[]): string {
  return [header, header.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |`).join("\n");
}

function bullet(label: string, text: string | undefined): string[] {
  return text ? [`- **${label}:** ${plain(text)}`] : [];
}

function failureBullet({ asserts, counterexample, repair, isOtherReading }: ClaimCheckResult): string {
  const [label, remedy] = isOtherReading ? ["Another reading fails", "Instead"] : ["This fails", "Repair"];
  return `- **${label}:** ${plain(asserts)} *Counterexample:* ${plain(`${counterexample}.`)} *${remedy}:* ${plain(repair?.says ?? "")}`;
}

function thresholdBullet({ subject, smallest, evidence, witness }: ThresholdResult): string[] {
  const below = witness ? ` With ${smallest - 1}: ${witness}.` : "";
  return bullet(subject, `The smallest value that passes is ${smallest} (${evidence}).${below}`);
}

function provedPart({ evidence, provedParts }: ClaimResult): string {
  return evidence === "proved" ? "all of it" : provedParts.join("; ") || "nothing";
}

function evidenceBullet(result: ClaimResult, theoremFiles: TheoremFiles): string {
  const theorems = Object.keys(result.theorems ?? {}).map((name) => {
    const file = theoremFiles.get(name);
    if (!file) throw new Error(`claim ${result.id} names the Coq theorem ${name}, which does not exist`);
    return link(`\`${name}\``, file);
  });
  const kinds = result.evidenceKinds.filter((kind) => kind !== "proved").join(" and ");
  const named = theorems.length > 0 ? ` (${theorems.join(", ")})` : "";
  return `- **Evidence:** It is ${link(kinds, result.code[0])}. Coq proves ${plain(provedPart(result))}${named}.`;
}

function section(result: ClaimResult, theoremFiles: TheoremFiles): string {
  return [
    `### <a id="${result.id}"></a>${plain(result.title)}`,
    "",
    plain(result.statement),
    "",
    ...bullet(`Verdict: ${verdictOf(result)}`, `${result.finding}. ${result.survives ?? ""}`.trim()),
    ...bullet("Our reading", result.reading),
    ...decidingChecks(result.checks).map(failureBullet),
    ...result.thresholds.flatMap(thresholdBullet),
    ...(result.checks.length === 0 ? (result.remarks ?? []) : []).flatMap((remark) =>
      bullet("Only read", remark),
    ),
    evidenceBullet(result, theoremFiles),
  ].join("\n");
}

function summaryRow({ id, verdict, finding, evidence, provedParts }: ClaimResult): string[] {
  const inPart = provedParts.length > 0 ? "in part" : "no";
  return [`[${id}](#${id})`, verdict, plain(finding), evidence === "proved" ? "whole" : inPart];
}

export function renderPage(results: readonly ClaimResult[], theoremFiles: TheoremFiles): string {
  const groups = ranked(results);
  const rows = groups.flatMap(({ heading, members }) => [
    [`**${heading}**`, "", "", ""],
    ...members.map(summaryRow),
  ]);
  const numbered = results.filter(({ id }) => /^\d/.test(id));
  const blocks = [
    INTRODUCTION,
    "## Every claim",
    table(["Claim", "Verdict", "Finding", "Proved in Coq"], rows),
    `${tally(numbered, "numbered statements")} ${tally(results)} ${proofTally(results)}`,
    `${CONCLUSION} ${CAVEATS}`,
    "## How claims are judged",
    RULE,
    table(["Verdict", "Meaning"], Object.entries(VERDICTS)),
    table(["Evidence", "Meaning"], Object.entries(EVIDENCE)),
    SCOPE,
    "## Readings",
    READINGS_TEXT,
    table(["What the paper leaves open", "What we try"], OPEN_POINT_ROWS),
    HOW_TO_READ,
    ...groups.flatMap(({ heading, members }) => [
      `## ${heading}`,
      ...members.map((result) => section(result, theoremFiles)),
    ]),
  ];
  return `${blocks.join("\n\n")}\n`;
}
