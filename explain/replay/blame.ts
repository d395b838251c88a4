// Decides what to mark in the drawing of a saved case. A violation of an invariant names its own site. For a crash, a hang or a
// wrong answer, this file works one out from the state.

import type { Mode } from "../../core/mode.js";
import type { FaultSite, Violation } from "../../fuzz/checks/violation.js";
import { emptySegmentsAt } from "../capture.js";
import type { Highlight } from "../highlight.js";
import type { Snapshot } from "../snapshot.js";
import type { Described, State } from "../state.js";
import type { ReplayReport } from "./report.js";

/** Finds a merge that took its two segments away and never reported a result. */
function unfinishedMerge(before: Snapshot | undefined, last: Snapshot, mode: Mode): Described | undefined {
  return emptySegmentsAt(last.step, mode).find(({ start, end }) => {
    const lies = (part: Described): boolean => start <= part.start && part.end <= end;
    const held = before?.stored.filter(lies) ?? [];
    return held.some((part) => part.end - part.start < end - start) && !last.stored.some(lies);
  });
}

/** Names the segment that the engine was testing or making when it threw or got stuck. */
export function breakdownSite(before: Snapshot | undefined, last: Snapshot, mode: Mode): FaultSite {
  const segment = last.visiting ?? unfinishedMerge(before, last, mode);
  return { time: last.step, ...(segment && { segment: { start: segment.start, end: segment.end } }) };
}

/** Without a site, this marks the centre and the landmark that gave the engine its answer. */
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
  if (length === 0 || violation?.site) return undefined;
  return { centre: (start + end) / 2, landmark: start, label: isSuffix ? "our suffix" : "our answer" };
}
