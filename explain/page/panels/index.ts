// This file gathers all that changes from step to step, by the id of the element that shows it.

import { highlightedSegment } from "../../highlight.js";
import { mostTelling } from "../../selection.js";
import type { SegmentState, State } from "../../state.js";
import type { Example } from "../examples.js";
import { type Html, html, reason } from "../html.js";
import type { Timeline } from "../timeline.js";
import { answersPanel } from "./answers.js";
import { overviewDrawing, segmentDrawing } from "./drawings.js";
import { lessonPanel } from "./lesson.js";
import { segmentPanel, segmentTitle } from "./segment.js";
import { stepPanel } from "./step.js";

/** Unless the reader chose one, it is the segment of the leftmost live centre, which seldom changes between steps. */
export function shownSegment(state: State, centre: number | undefined): SegmentState | undefined {
  const chosen = state.segments.find(
    ({ start, end }) => centre !== undefined && start <= centre && centre < end,
  );
  return (
    chosen ??
    state.segments.find(({ alive }) => alive.length > 0) ??
    mostTelling(state, 1)[0] ??
    state.segments.at(-1)
  );
}

/** `width` is that of the drawings, in pixels. */
export function panels(
  timeline: Timeline,
  step: number,
  centre: number | undefined,
  width: number,
  example?: Example,
): Record<string, Html> {
  const state = timeline.stateAt(step);
  const { text } = timeline;
  const segment = shownSegment(state, centre);
  const highlight = timeline.highlightAt?.(step);
  const inSegment = segment === highlightedSegment(state, highlight) ? highlight : undefined;
  const complaint =
    inSegment?.complaint && reason("At fault", html`<b class="failure">${inSegment.complaint}</b>`);
  return {
    lesson: example ? lessonPanel(example, timeline, state) : html``,
    answers: answersPanel(timeline, state),
    overview: overviewDrawing(state, text, segment, width, highlight),
    "step-reasons": stepPanel(timeline, state),
    "segment-title": segment ? segmentTitle(segment) : html`No segment yet`,
    "segment-drawing": segment ? segmentDrawing(state, text, segment, width, inSegment) : html``,
    "segment-reasons": segment ? html`${complaint}${segmentPanel(timeline, state, segment)}` : html``,
  };
}
