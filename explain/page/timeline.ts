// This file says what the panels need to know about a stretch of steps, and finds the events in it that a reader can
// jump to.

import { type Guarantee, meetsGuarantee } from "../../core/guarantee.js";
import type { Mode } from "../../core/mode.js";
import type { Span } from "../../core/span.js";
import type { Highlight } from "../highlight.js";
import type { KnownText } from "../known-text.js";
import type { Activity } from "../snapshot.js";
import type { State } from "../state.js";

export interface ReferenceAnswer {
  readonly suffix: Span;
  readonly longest: Span;
}

export interface Timeline {
  readonly problem: { readonly mode: Mode; readonly guarantee: Guarantee };
  readonly text: KnownText;
  readonly firstStep: number;
  readonly lastStep: number;
  /** Other algorithms' answers, by step, where they run too. The lists grow as the answers arrive. */
  readonly reference?: readonly ReferenceAnswer[];
  readonly printed?: readonly number[];
  /** Gives nothing for a step that has not been run. */
  activityAt(step: number): Activity | undefined;
  stateAt(step: number): State;
  exactAt(step: number): Span;
  highlightAt?(step: number): Highlight | undefined;
}

export const EVENT_KINDS = ["merge", "dense", "improvement", "wrong"] as const;

export type EventKind = (typeof EVENT_KINDS)[number];

/** Gives 0 if no such event falls on the step. Otherwise it gives 1, or for a merge the size of what was made. */
export function eventAt(timeline: Timeline, kind: EventKind, step: number): number {
  const activity = timeline.activityAt(step);
  if (activity === undefined) return 0;
  if (kind === "improvement") return Number(activity.longest.end === step && activity.longest.length > 0);
  if (kind === "wrong") {
    const printed = timeline.printed?.[step];
    if (printed === undefined) return 0;
    return Number(!meetsGuarantee(timeline.problem.guarantee, printed, timeline.exactAt(step).length));
  }
  const made = activity.merges
    .map(({ result }) => result)
    .filter((result) => kind === "merge" || result.kind === "dense");
  return Math.max(0, ...made.map(({ start, end }) => end - start));
}

/** The nearest step with such an event after `step`, or before it if `direction` is −1. */
export function findEvent(
  timeline: Timeline,
  kind: EventKind,
  step: number,
  direction: number,
): number | undefined {
  for (let at = step + direction; at >= timeline.firstStep && at <= timeline.lastStep; at += direction) {
    if (eventAt(timeline, kind, at) > 0) return at;
  }
  return undefined;
}
