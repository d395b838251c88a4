// Puts the results of a run into the words that the terminal and the audit page share.

import { type ClaimCheck, type SearchOutcome, VERDICTS } from "./claim.js";
import type { ClaimCheckResult, ClaimResult, ThresholdResult } from "./run.js";

export const PAPER = "Gawrychowski and Uznański, Tight tradeoffs for approximating palindromes in streams";

export const SOURCE_SHA_256 = "731e23807d39e09125c7da31d06324d9c7f1695ecda8d276c8efa2f7b4310fd9";

export interface ReportEntry {
  readonly label: string;
  readonly text: string;
  readonly details?: readonly ReportEntry[];
}

function entry(label: string, text: string | undefined): ReportEntry[] {
  return text ? [{ label, text }] : [];
}

function casesOf({ cases }: SearchOutcome): string {
  return `${cases.toLocaleString("en-US")} ${cases === 1 ? "case" : "cases"}`;
}

function outcomeOf(outcome: SearchOutcome): string {
  return outcome.counterexample ? `It fails: ${outcome.counterexample}.` : `It passes ${casesOf(outcome)}.`;
}

function checkEntry(check: ClaimCheckResult, index: number): ReportEntry {
  const { target, asserts, evidence, over, counterexample, repair } = check;
  const note = check.isOtherReading ? "a note on another reading" : "a note on the strict reading";
  const aim = target === "notation" ? note : `of the ${target}`;
  return {
    label: `Check ${index + 1}, ${aim}, ${counterexample ? "fails" : "passes"}`,
    text: asserts,
    details: [
      {
        label: "Tried",
        text: `${over} (${evidence}, ${counterexample ? "stopped after " : ""}${casesOf(check)}).`,
      },
      ...entry("First counterexample", counterexample && `${counterexample}.`),
      ...entry("Repair", repair && `${repair.says} ${outcomeOf(repair)}`),
    ],
  };
}

function thresholdEntry(threshold: ThresholdResult): ReportEntry {
  const { subject, smallest, evidence, over, witness } = threshold;
  return {
    label: `${subject}, smallest value`,
    text: `${smallest}. ${outcomeOf(threshold)}`,
    details: [
      { label: "Tried", text: `${over} (${evidence}).` },
      ...entry(`With ${smallest - 1}`, witness && `${witness}.`),
    ],
  };
}

export function verdictOf({ verdict, changesAnswers }: ClaimResult): string {
  return changesAnswers ? `${verdict}, changes answers` : verdict;
}

/** The checks that are recorded as failing. If the proof or the statement fails, mere notes are left out. */
export function decidingChecks<Kind extends Pick<ClaimCheck, "target"> & { readonly repair?: object }>(
  checks: readonly Kind[],
): Kind[] {
  const failing = checks.filter((check) => check.repair);
  const serious = failing.filter((check) => check.target !== "notation");
  return serious.length > 0 ? serious : failing;
}

function evidenceText({ evidenceKinds, provedParts }: ClaimResult): string {
  if (provedParts.length === 0) return `${evidenceKinds.join(", ")}.`;
  return `${evidenceKinds.slice(1).join(", ")}. Proved only in part: ${provedParts.join("; ")}.`;
}

/** Lists all that is known of a claim, except its theorems and its code. */
export function entriesOf(result: ClaimResult): ReportEntry[] {
  return [
    { label: "Verdict", text: `${verdictOf(result)}. ${result.finding}.` },
    ...result.drift.flatMap((difference) => entry("Differs from the record", difference)),
    { label: "Evidence", text: evidenceText(result) },
    { label: "Statement", text: result.statement },
    ...entry("Reading", result.reading),
    ...result.checks.map(checkEntry),
    ...result.thresholds.map(thresholdEntry),
    ...entry("What survives", result.survives),
    ...entry("What no run can check", result.unsettled),
    ...(result.remarks ?? []).flatMap((remark) => entry("Only read", remark)),
  ];
}

export function tally(results: readonly ClaimResult[], noun = "claims"): string {
  const counts = Object.keys(VERDICTS).map(
    (verdict) => `${verdict} ${results.filter((result) => result.verdict === verdict).length}`,
  );
  return `Verdicts on ${results.length} ${noun}: ${counts.join(", ")}.`;
}

/** Says how many claims Coq proves whole, how many in part, and how many not at all. */
export function proofTally(evidence: readonly Pick<ClaimResult, "evidence" | "provedParts">[]): string {
  const whole = evidence.filter((claim) => claim.evidence === "proved").length;
  const inPart = evidence.filter((claim) => claim.provedParts.length > 0).length;
  const rest = evidence.length - whole - inPart;
  return `Of the audit's ${evidence.length} claims, Coq proves ${whole} whole and ${inPart} in part, and ${rest} not at all.`;
}

export function driftLines(results: readonly ClaimResult[]): string[] {
  return results.flatMap(({ id, drift }) =>
    drift.map((difference) => `${id} differs from the record: ${difference}`),
  );
}
