// This file defines what `explain --replay` has found out about a saved case. It is plain data, so the page can draw a
// faulty engine's state without running that engine.

import type { Guarantee } from "../../core/guarantee.js";
import type { Mode } from "../../core/mode.js";
import { type Violation, violationRows } from "../../fuzz/checks/violation.js";
import type { Highlight } from "../highlight.js";
import type { KnownText } from "../known-text.js";
import type { Activity } from "../snapshot.js";
import type { State } from "../state.js";

export interface RecordedStep {
  readonly state: State;
  readonly activity: Activity;
}

export interface ReplayReport {
  readonly name: string;
  readonly problem: { readonly mode: Mode; readonly guarantee: Guarantee; readonly seed: number };
  /** A case of a user's program is `not run`, because a saved case never holds the command. */
  readonly outcome: "fails" | "passes" | "not run";
  /** What goes wrong now, or else what went wrong when the case was saved. */
  readonly violation?: Violation;
  /** Says in a sentence what happened. The notes say what else the reader needs to read the drawing. */
  readonly headline: string;
  readonly notes: readonly string[];
  /** Consecutive steps, of which the last is the one to look at. There are none if nothing can be drawn. */
  readonly steps: readonly RecordedStep[];
  readonly text: KnownText;
  /** What to mark in the last of the steps. */
  readonly highlight?: Highlight;
}

/** Gives the labels and texts that describe the violation, apart from what was expected and found. */
export function causeRows({ violation }: ReplayReport): [label: string, text: string][] {
  return violation
    ? violationRows(violation).filter(([label]) => label !== "expected" && label !== "found")
    : [];
}

/** Gives what was expected and what was found, each with its label. */
export function comparisonRows({ violation, outcome }: ReplayReport): [label: string, text: string][] {
  if (!violation) return [];
  return [
    ["expected", violation.expected],
    [outcome === "fails" ? "found" : "found then", violation.found],
  ];
}

/** JSON has no NaN or Infinity, and a faulty engine's state may well hold them. */
export function reportToJson(report: ReplayReport): string {
  return JSON.stringify(report, (_name, value) =>
    typeof value === "number" && !Number.isFinite(value) ? { notFinite: String(value) } : value,
  );
}

export function reportFromJson(json: string): ReplayReport {
  return JSON.parse(json, (_name, value) => (value?.notFinite ? Number(value.notFinite) : value));
}
