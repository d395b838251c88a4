// This file shows a campaign's progress, and lets Ctrl-C or another signal end it early, with a report.

import { constants } from "node:os";
import { type CampaignTally, shareOf } from "../../fuzz/campaign/limits.js";
import { ProgressBar } from "../output/progress.js";
import type { Terminal } from "../output/terminal.js";
import type { FuzzJob } from "./jobs.js";

/** A user's program has a process group of its own, so none of these reaches it. It must be stopped from here. */
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"] as const;

/** While `work` runs, a signal aborts the one that it is given. The reason is then the exit code to use. */
export async function interruptibly<Result>(work: (signal: AbortSignal) => Promise<Result>): Promise<Result> {
  const stop = new AbortController();
  const interrupt = (signal: NodeJS.Signals): void => stop.abort(128 + constants.signals[signal]);
  for (const signal of SIGNALS) process.on(signal, interrupt);
  try {
    return await work(stop.signal);
  } finally {
    for (const signal of SIGNALS) process.off(signal, interrupt);
  }
}

export function progressOf(
  { limits, list }: FuzzJob,
  terminal: Terminal,
): { update(tally: CampaignTally): void; clear(): void } {
  const unit = !limits || Number.isFinite(limits.runs) ? "runs" : "steps";
  const total = limits ? shareOf(limits)[unit] : list?.cases.length;
  const progress = new ProgressBar(terminal, unit, Number.isFinite(total) ? total : undefined);
  return { update: (tally) => progress.update(tally[unit]), clear: () => progress.clear() };
}
