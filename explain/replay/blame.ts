// This file decides what to mark in the drawing of a saved case. A violation of an invariant names its own site. For a
// crash, a hang or a wrong answer, this file works one out from the state.

import type { Mode } from "../../core/mode.js";
import type { FaultSite, Violation } from "../../fuzz/checks/violation.js";
import { emptySegmentsAt } from "../capture.js";
import type { Highlight } from "../highlight.js";
import type { Snapshot } from "../snapshot.js";
import type { Described, State } from "../state.js";
import type { Watched } from "./node-watch.js";
import type { ReplayReport } from "./report.js";

const ANSWER_RULES = ["palindrome", "guarantee", "atMost", "suffix", "longest"];

/** Finds a merge that took its two segments away and never reported a result. */
function unfinishedMerge(before: Snapshot | undefined, last: Snapshot, mode: Mode): Described | undefined {
  return emptySegmentsAt(last.step, mode).find(({ start, end }) => {
    const lies = (part: Described): boolean => start <= part.start && part.end <= end;
    const held = before?.stored.filter(lies) ?? [];
    return held.some((part) => part.end - part.start < end - start) && !last.stored.some(lies);
  });
}

/** Names the segment that the engine was testing or making when it threw or got stuck. */
function breakdownSite(before: Snapshot | undefined, last: Snapshot, mode: Mode): FaultSite {
  const segment = last.visiting ?? unfinishedMerge(before, last, mode);
  return { time: last.step, ...(segment && { segment: { start: segment.start, end: segment.end } }) };
}

/** A check cannot tell where an engine hung, or what it was working on when it threw. The watcher can. */
export function located(
  violation: Violation | undefined,
  { snapshots, breakdown }: Watched,
  mode: Mode,
): Violation | undefined {
  if (!violation || !breakdown) return violation;
  const last = snapshots.at(-1);
  const site = last && { ...breakdownSite(snapshots.at(-2), last, mode), ...violation.site };
  if (breakdown.rule !== violation.rule) {
    // The check may have stopped the engine a moment before it would have broken down.
    return last?.step === violation.site?.time ? { ...violation, site } : violation;
  }
  const sources = breakdown.sources?.length ? breakdown.sources : violation.sources;
  return { ...violation, engine: "optimized", step: Math.ceil(last?.step ?? violation.step), sources, site };
}

/** For a wrong answer, which has no site, this marks the centre and the landmark that gave the engine its answer. */
export function highlightOf(
  state: State,
  violation: Violation | undefined,
  outcome: ReplayReport["outcome"],
): Highlight | undefined {
  const { time: _, ...site } = violation?.site ?? {};
  if (violation && Object.keys(site).length > 0) {
    const complaint = `The check expected ${violation.expected}, and found ${violation.found}.`;
    return outcome === "fails"
      ? { ...site, label: "at fault", complaint }
      : { ...site, label: "was at fault" };
  }
  const isSuffix = violation?.rule === "suffix";
  const { start, end, length } = isSuffix ? state.suffix : state.longest;
  const isAboutAnswer = outcome === "not run" || ANSWER_RULES.includes(violation?.rule ?? "");
  if (length === 0 || !isAboutAnswer) return undefined;
  return { centre: (start + end) / 2, landmark: start, label: isSuffix ? "our suffix" : "our answer" };
}
