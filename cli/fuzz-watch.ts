// What both targets of `palstream fuzz` share: progress, an early end by a signal, and the shape of a report.

import { constants } from "node:os";
import { excerpt } from "../fuzz/against/subject.js";
import { type Plan, shareOf, type Watch } from "../fuzz/campaign/plan.js";
import type { SavedCase } from "../fuzz/campaign/saved.js";
import { guaranteeFlags } from "./flags.js";
import { Progress } from "./progress.js";
import { formatCount } from "./table.js";
import type { Terminal } from "./terminal.js";

export interface Report {
  /** For `--json`. */
  readonly fields: object;
  /** For people. */
  readonly rows: readonly (readonly string[])[];
  readonly failure?: { readonly saved: SavedCase; readonly note: string };
  /** The exit code that the signal asks for, if one ended the run. */
  readonly interruption?: number;
}

/** A subject has a process group of its own, so none of these reaches it: it must be stopped from here. */
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"] as const;

export async function watched(
  plan: Plan,
  terminal: Terminal,
  work: (watch: Watch) => Promise<Report>,
): Promise<Report> {
  const unit = Number.isFinite(plan.runs) ? "runs" : "steps";
  const total = shareOf(plan)[unit];
  const progress = new Progress(terminal, unit, Number.isFinite(total) ? total : undefined);
  const stop = new AbortController();
  const interrupt = (signal: NodeJS.Signals): void => stop.abort(128 + constants.signals[signal]);
  for (const signal of SIGNALS) process.on(signal, interrupt);
  try {
    const report = await work({ signal: stop.signal, onRun: (tally) => progress.update(tally[unit]) });
    return { ...report, interruption: stop.signal.reason };
  } finally {
    for (const signal of SIGNALS) process.off(signal, interrupt);
    progress.clear();
  }
}

export function caseRows(text: string, { mode, guarantee, text: { length } }: SavedCase): string[][] {
  return [
    ["text", `${JSON.stringify(excerpt(text))} (length ${formatCount(length)})`],
    ["held to", ["--mode", mode, ...guaranteeFlags(guarantee)].join(" ")],
  ];
}
