// This file marks the segment, centre or landmark that a violation blames, and the positions that were expected and
// found.

import type { Highlight } from "../highlight.js";
import { INK } from "./ink.js";
import { addRow, FAINT, type Scale, widthOf } from "./marks.js";
import type { Canvas } from "./svg.js";

const ROW = 17;

/** The stretch of positions that a drawing's axis covers. */
export interface PositionAxis {
  readonly x: Scale;
  readonly start: number;
  readonly end: number;
}

export function outlineSegment(canvas: Canvas, left: number, right: number, y: number, height: number): void {
  canvas.box(left - 1, right + 1, y, height, {
    fill: "none",
    stroke: INK.failure,
    "stroke-width": 2.5,
    class: "blamed",
  });
}

/** Writes some words beside `x`, on whichever side has more room. */
function caption(canvas: Canvas, left: number, right: number, y: number, words: string): void {
  const { frame } = canvas;
  const isBefore = left - frame.left > frame.right - right;
  const style = { fill: INK.failure, "text-anchor": isBefore ? "end" : "start" };
  canvas.text(isBefore ? left - 8 : right + 8, y + 4, words, style);
}

/** Adds a row for the expected positions and one for those found. A position that only one of them has is filled. */
export function drawComparison(
  canvas: Canvas,
  highlight: Highlight,
  { x, start, end }: PositionAxis,
  top: number,
): number {
  const { expected = [], found = [] } = highlight;
  const isOnAxis = (position: number): boolean => start <= position && position <= end;
  const differing = [...expected, ...found].filter(
    (position) => expected.includes(position) !== found.includes(position),
  );
  // Rows that showed only the positions that agree would suggest that nothing is wrong.
  if (!(differing.length > 0 ? differing : expected).some(isOnAxis)) return top;
  let y = top;
  for (const [label, own, other, ink] of [
    ["expected", expected, found, INK.success],
    ["found", found, expected, INK.failure],
  ] as const) {
    if (highlight[label] === undefined) continue;
    y = addRow(canvas, y, ROW, label);
    for (const position of own.filter(isOnAxis)) {
      canvas.diamond(x(position), y, { fill: other.includes(position) ? INK.paper : ink, stroke: ink });
    }
    const [only] = own;
    if (!own.some(isOnAxis)) {
      canvas.text(canvas.frame.left + 4, y + 4, own.length > 0 ? "off this axis" : "none", FAINT);
    } else if (own.length === 1) {
      const isBefore = x(only) + widthOf(only) + 8 > canvas.frame.right;
      canvas.text(x(only) + (isBefore ? -8 : 8), y + 4, String(only), {
        fill: ink,
        "text-anchor": isBefore ? "end" : "start",
      });
    }
  }
  return y;
}

/** Adds a row for the centre and one for the landmark, where they are on the axis, and returns the last row's y. */
export function drawBlamedPositions(
  canvas: Canvas,
  highlight: Highlight,
  { x, start, end }: PositionAxis,
  top: number,
): number {
  let y = top;
  for (const name of ["centre", "landmark"] as const) {
    const position = highlight[name];
    if (position === undefined || !(start <= position && position <= end)) continue;
    y = addRow(canvas, y, ROW, highlight.label);
    canvas.pointer(x(position), y, { fill: INK.failure, class: "blamed" });
    caption(canvas, x(position), x(position), y, `${name} ${position}`);
  }
  return y;
}

/** Adds a row that points at the segment in the row above. */
export function drawBlamedSegment(
  canvas: Canvas,
  { segment, label }: Highlight,
  x: Scale,
  top: number,
): number {
  if (segment === undefined) return top;
  const y = addRow(canvas, top, ROW + 4, label);
  const middle = (x(segment.start) + x(segment.end)) / 2;
  canvas.pointer(middle, y, { fill: INK.failure });
  caption(canvas, middle, middle, y, "this segment");
  return y;
}
