// This file lays out the drawings of `explain --svg` for the width that the page has.

import { drawCentres } from "../../drawing/close-up.js";
import { INK } from "../../drawing/ink.js";
import { LEGEND } from "../../drawing/legend.js";
import { drawSkipped, FAINT, labelWidth } from "../../drawing/marks.js";
import { drawMirrors } from "../../drawing/mirrors.js";
import { Overview } from "../../drawing/overview.js";
import { Canvas, type Frame } from "../../drawing/svg.js";
import { dueByLevel, levelHolding, skippedCentres } from "../../due.js";
import type { Highlight } from "../../highlight.js";
import type { KnownText } from "../../known-text.js";
import { between, lastOf, positionsOf } from "../../progression.js";
import type { SegmentState, State } from "../../state.js";
import { Html, html } from "../html.js";
import { type EventKind, eventAt, type Timeline } from "../timeline.js";

const MOST_UNTESTED = 7;

const NARROWEST_AXIS = 340;

function frameOf(width: number, { step }: State): Frame {
  const left = labelWidth(step);
  if (width - left < NARROWEST_AXIS) return { width, left: 6, right: width - 6, hasLabelsAbove: true };
  return { width, left, right: width - 8 };
}

export function overviewDrawing(
  state: State,
  text: KnownText,
  shown: SegmentState | undefined,
  width: number,
  highlight?: Highlight,
): Html {
  const overview = new Overview(frameOf(width, state), state, text, { highlight }, 10);
  overview.drawGrid();
  const { canvas, x, partitionY } = overview;
  for (const { start, end } of state.segments) {
    canvas.box(x(start), x(end), partitionY, 30, { fill: "transparent", "data-centre": start });
  }
  if (shown && shown.start !== highlight?.segment?.start)
    canvas.box(x(shown.start), x(shown.end), partitionY, 22, {
      fill: "none",
      stroke: INK.text,
      "stroke-width": 2,
    });
  return new Html(
    Canvas.inline("Landmarks, ghosts and segments of the whole stream", overview.y + 14, [
      overview.grid,
      canvas,
    ]),
  );
}

/** The few untested centres that get a dotted arch: those that wait, or the last that were ruled out. */
function untestedCentres(state: State, segment: SegmentState): number[] {
  if (segment.kind === "sparse") {
    return segment.centres.filter((centre) => levelHolding(state, 2 * centre - state.step) === undefined);
  }
  return dueByLevel(state, segment)
    .flatMap(({ ruledOut }) => {
      const nearest =
        ruledOut && between(ruledOut, lastOf(ruledOut) - MOST_UNTESTED * ruledOut.gap, state.step);
      return nearest ? positionsOf(nearest) : [];
    })
    .slice(-MOST_UNTESTED);
}

export function segmentDrawing(
  state: State,
  text: KnownText,
  segment: SegmentState,
  width: number,
  highlight?: Highlight,
): Html {
  const canvas = new Canvas(frameOf(width, state));
  const { left, right } = canvas.frame;
  canvas.text(left, 12, String(segment.start), FAINT);
  canvas.text(right, 12, String(segment.end), { ...FAINT, "text-anchor": "end" });
  const y = drawCentres(canvas, segment, 12, { skipped: skippedCentres(state, segment), highlight });
  // Positions within the segment are in the rows above already. The ends of a run lie outside it.
  const comparesRuns = highlight?.expected?.some(
    (position) => position < segment.start || position > segment.end,
  );
  const bottom = drawMirrors(
    canvas,
    state,
    text,
    segment,
    { untested: untestedCentres(state, segment), highlight: comparesRuns ? highlight : undefined },
    y + 26,
  );
  return new Html(Canvas.inline("The segment's centres, and their mirrors", bottom + 12, [canvas]));
}

export function legend(): Html {
  const marks = {
    ...LEGEND,
    "due, but not tested": (canvas: Canvas, x: number, y: number) =>
      drawSkipped(canvas, { first: 4, gap: 0, count: 1 }, (offset) => x + offset, y),
  };
  return html`${Object.entries(marks).map(([name, draw]) => {
    const canvas = new Canvas({ width: 20, left: 0, right: 20 });
    draw(canvas, 10, 7);
    return html`<li>${new Html(Canvas.inline("", 14, [canvas]))}${name}</li>`;
  })}`;
}

/** Draws a stroke at each step with such an event, taller for a larger segment. It stretches to any width. */
export function lane(timeline: Timeline, kind: EventKind): Html {
  const { firstStep, lastStep } = timeline;
  const isSized = kind === "merge" || kind === "dense";
  const strokes = Array.from({ length: lastStep - firstStep + 1 }, (_, offset) => {
    const weight = eventAt(timeline, kind, firstStep + offset);
    const height = isSized ? Math.min(1, 0.1 + 3 * Math.sqrt(weight / lastStep)) : 0.6;
    return weight > 0 ? `M${offset} 1v-${height.toFixed(2)}` : "";
  });
  return html`<svg viewBox="0 0 ${Math.max(1, lastStep - firstStep)} 1" preserveAspectRatio="none" aria-hidden="true"><path d="${strokes.join("")}"/></svg>`;
}
