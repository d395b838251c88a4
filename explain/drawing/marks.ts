// This file draws the marks that the overview, the close-ups and the legend share.

import { lastOf, type Progression } from "../progression.js";
import type { Process } from "../state.js";
import { INK } from "./ink.js";
import type { Canvas, Frame } from "./svg.js";

export const MARGIN = 20;
/** More than fit on any axis. Only a faulty engine's centres, which can run far off the axis, come near it. */
const MOST_MARKS = 5000;
const DIGIT_WIDTH = 7.7;

/** Maps a position to its x. */
export type Scale = (position: number) => number;

export const FAINT = { fill: INK.faint } as const;
export const CENTRED = { "text-anchor": "middle" } as const;
export const HEADING = { "font-size": 13, "font-weight": "bold" } as const;

export function linearScale({ left, right }: Frame, start: number, end: number): Scale {
  return (position) => left + ((right - left) * (position - start)) / (end - start);
}

/** Labels a new row that is `advance` below the one at `y`, and returns the new row's y. */
export function addRow(canvas: Canvas, y: number, advance: number, label: string): number {
  const { left, hasLabelsAbove } = canvas.frame;
  if (!hasLabelsAbove) {
    canvas.text(left - 12, y + advance + 4, label, { "text-anchor": "end" });
    return y + advance;
  }
  const labelY = y + (advance > 0 ? 20 : 0);
  canvas.text(left, labelY + 4, label);
  return labelY + (advance > 20 ? 19 : 15);
}

/** The room that a number takes in a label. */
export function widthOf(position: number): number {
  return DIGIT_WIDTH * String(position).length;
}

/** The room for row labels, which hold numbers of up to the step's size. */
export function labelWidth(step: number): number {
  return 112 + widthOf(Math.max(step, 1000));
}

/** The x of each position from the right, for as long as neighbours are `least` apart. They only get closer further left. */
export function distinctXs({ first, gap, count }: Progression, x: Scale, least: number): number[] {
  const xs = [x(first + gap * (count - 1))];
  for (let index = count - 2; index >= 0 && xs.length < MOST_MARKS; index--) {
    const next = x(first + gap * index);
    if (!(xs[xs.length - 1] - next >= least)) break;
    xs.push(next);
  }
  return xs;
}

/** Draws strokes on a band. Where they would blur into each other, the band takes their colour instead. */
export function drawComb(
  canvas: Canvas,
  positions: Progression,
  x: Scale,
  y: number,
  kind: "landmark" | "ghost",
): void {
  const xs = distinctXs(positions, x, 2);
  canvas.box(x(positions.first), xs[0], y, 9, { fill: INK[`${kind}Band`] });
  if (xs.length < positions.count) {
    canvas.box(x(positions.first), xs[xs.length - 1], y, 9, { fill: INK[kind], opacity: 0.5 });
  }
  canvas.ticks(xs, y, 9, INK[kind]);
}

/** Draws dots, or a bar where they would touch. */
export function drawAlive(canvas: Canvas, centres: Progression, x: Scale, y: number): void {
  const xs = distinctXs(centres, x, 5);
  if (xs.length === centres.count) for (const at of xs) canvas.dot(at, y, 2.4, { fill: INK.text });
  else canvas.box(x(centres.first), x(lastOf(centres)), y, 4, { fill: INK.text });
}

export function drawOutcome(canvas: Canvas, x: number, y: number, succeeded: boolean): void {
  const cross = [
    [x - 3.5, y - 3.5, x + 3.5, y + 3.5],
    [x - 3.5, y + 3.5, x + 3.5, y - 3.5],
  ];
  if (succeeded) canvas.dot(x, y, 3.8, { fill: INK.paper, stroke: INK.success, "stroke-width": 2 });
  else canvas.strokes(cross, INK.failure, { "stroke-width": 2 });
}

/** Draws tests from left to right, each at `x(process)`. Where they would overlap, rings become dots and crosses strokes. */
export function drawOutcomes(
  canvas: Canvas,
  ran: readonly Process[],
  x: (process: Process) => number,
  y: number,
): void {
  const xs = ran.map(x);
  const isCrowded = (index: number): boolean =>
    xs[index] - xs[index - 1] < 7 || xs[index + 1] - xs[index] < 7;
  // Successes are painted last: a lone one among failures is the centre that matters.
  for (const succeeded of [false, true]) {
    for (const [index, at] of xs.entries()) {
      if (ran[index].succeeded !== succeeded) continue;
      if (!isCrowded(index)) drawOutcome(canvas, at, y, succeeded);
      else if (succeeded) canvas.dot(at, y, 2.2, { fill: INK.success });
      else canvas.box(at - 0.7, at + 0.7, y, 8, { fill: INK.failure });
    }
  }
}

/** Draws centres that are due but were not tested, as small rings or as a hollow bar where those would touch. */
export function drawSkipped(canvas: Canvas, centres: Progression, x: Scale, y: number): void {
  const style = { fill: INK.paper, stroke: INK.faint };
  const xs = distinctXs(centres, x, 4);
  if (xs.length === centres.count) for (const at of xs) canvas.dot(at, y, 2.2, style);
  else canvas.box(x(centres.first), x(lastOf(centres)), y, 4, style);
}

export function drawBuffered(canvas: Canvas, x: number, y: number): void {
  canvas.box(x - 3.5, x + 3.5, y, 7, { fill: INK.run });
}

export function drawRun(canvas: Canvas, left: number, right: number, y: number): void {
  const bracket = [
    [left, y, right, y],
    [left, y - 4, left, y + 4],
    [right, y - 4, right, y + 4],
  ];
  canvas.strokes(bracket, INK.run, { "stroke-width": 1.6 });
}

export function drawSegment(
  canvas: Canvas,
  left: number,
  right: number,
  y: number,
  kind: "empty" | "sparse" | "dense",
  height = 18,
): void {
  canvas.box(left, right, y, height, { fill: INK[kind], stroke: INK.faint, "stroke-width": 0.7 });
}
