// This file draws one segment on a linear axis of its own, where single centres can be told apart.

import { describedCentres } from "../due.js";
import type { Highlight } from "../highlight.js";
import type { Progression } from "../progression.js";
import type { SegmentState } from "../state.js";
import { describeAssociatedLevel, describeKind } from "../words.js";
import { drawBlamedPositions, drawComparison, outlineSegment } from "./highlight.js";
import { INK } from "./ink.js";
import {
  addRow,
  CENTRED,
  distinctXs,
  drawAlive,
  drawBuffered,
  drawOutcome,
  drawSegment,
  drawSkipped,
  FAINT,
  linearScale,
  MARGIN,
} from "./marks.js";
import type { Canvas } from "./svg.js";

const ROW = 15;
const LONGEST_LINE = 110;

/** Draws rows below `top`, and returns the y of the last. `skipped` are the due centres that were not tested. */
export function drawCentres(
  canvas: Canvas,
  segment: SegmentState,
  top: number,
  { skipped, highlight }: { skipped?: readonly Progression[]; highlight?: Highlight },
): number {
  const { left, right } = canvas.frame;
  const x = linearScale(canvas.frame, segment.start, segment.end);
  let y = top;
  const row = (label: string, marks: readonly unknown[]): void => {
    y = addRow(canvas, y, ROW, label);
    if (marks.length === 0) canvas.text(left + 4, y + 4, "none", FAINT);
  };

  const described = describedCentres(segment);
  y = addRow(canvas, y, ROW, "possible centres");
  drawSegment(canvas, left, right, y, segment.kind, 14);
  if (highlight?.segment) outlineSegment(canvas, left, right, y, 16);
  if (described.length === 0) canvas.text(left + 4, y + 4, "none", FAINT);
  for (const centres of described) {
    const xs = distinctXs(centres, x, 3);
    if (xs.length === centres.count) canvas.ticks(xs, y, 14, INK.text);
    else canvas.text((left + right) / 2, y + 4, `${centres.count}, every ${centres.gap}`, CENTRED);
  }
  y += 2;
  if (segment.kind === "dense") {
    row("buffer", segment.buffer);
    for (const centre of segment.buffer) drawBuffered(canvas, x(centre), y);
  }
  row(skipped ? "due" : "tested", [...segment.ran, ...(skipped ?? [])]);
  for (const centres of skipped ?? []) drawSkipped(canvas, centres, x, y);
  for (const { centre, succeeded } of segment.ran) drawOutcome(canvas, x(centre), y, succeeded);
  row("truly alive", segment.alive);
  for (const centres of segment.alive) drawAlive(canvas, centres, x, y);
  if (!highlight) return y;
  const axis = { x, start: segment.start, end: segment.end };
  return drawComparison(canvas, highlight, axis, drawBlamedPositions(canvas, highlight, axis, y));
}

/** Draws from `top` down, and returns the y of its last row. */
export function drawCloseUp(
  canvas: Canvas,
  segment: SegmentState,
  name: string,
  top: number,
  highlight?: Highlight,
): number {
  const { left } = canvas.frame;
  const bold = { "font-weight": "bold" };
  canvas.text(MARGIN, top + 4, `Segment ${name}`, bold);
  canvas.text(left, top + 4, `[${segment.start}, ${segment.end}): ${describeKind(segment)}`, bold);
  if (segment.kind !== "dense") return drawCentres(canvas, segment, top + 7, { highlight });
  const levels = segment.levels.map((level) => `level ${level.level}: ${describeAssociatedLevel(level)}`);
  // At a far position the numbers are so long that each level needs a line.
  const lines = levels.join("").length > LONGEST_LINE ? levels : [levels.join(";  ")];
  for (const [index, line] of lines.entries()) canvas.text(left, top + ROW * (index + 1) + 4, line, FAINT);
  return drawCentres(canvas, segment, top + ROW * lines.length + 7, { highlight });
}
