// This file writes an example's note. What it says about the step on show is computed from that step's state.

import { countOf } from "../../progression.js";
import type { State } from "../../state.js";
import type { Example } from "../examples.js";
import { counted, type Html, html, link } from "../html.js";
import { eventAt, findEvent, type Timeline } from "../timeline.js";

function census({ step, segments }: State): Html {
  const alive = countOf(segments.flatMap((segment) => segment.alive));
  const tested = segments.flatMap((segment) => segment.ran).length;
  const dense = segments.filter(({ kind }) => kind === "dense").length;
  return html`At step ${step}, ${counted(alive, "centre is", "centres are")} alive,
    ${counted(tested, "is", "are")} tested, and ${counted(dense, "segment is", "segments are")} dense.`;
}

function verdict(timeline: Timeline, { step, exact }: State, fault: string): Html | undefined {
  const printed = timeline.printed?.[step];
  if (printed === undefined) return undefined;
  const answer = html`At step ${step} the printed algorithm answers ${printed}, and the true length is ${exact.length}.`;
  if (eventAt(timeline, "wrong", step))
    return html`${answer} <b class="failure">That breaks the guarantee</b>: ${fault}.`;
  const wrong = findEvent(timeline, "wrong", step, 1) ?? findEvent(timeline, "wrong", step, -1);
  if (wrong === undefined) return html`${answer} That is within the guarantee.`;
  const { start, end } = timeline.exactAt(wrong);
  return html`${answer} That is within the guarantee, but its answer at ${link(`step ${wrong}`, wrong, (start + end) / 2)} is not.`;
}

export function lessonPanel({ note, fault, guarantee }: Example, timeline: Timeline, state: State): Html {
  // Under another guarantee the printed algorithm may go wrong for another reason.
  const showsFault =
    fault !== undefined && JSON.stringify(guarantee) === JSON.stringify(timeline.problem.guarantee);
  return html`${note} ${(showsFault && verdict(timeline, state, fault)) || census(state)}`;
}
