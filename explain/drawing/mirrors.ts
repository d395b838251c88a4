// This file draws one segment's tests, each as an arch from the centre's mirror to the step. This shows why a dense
// segment needs so few tests: one succeeds just when the arch's left foot stands in the periodic run.

import type { Highlight } from "../highlight.js";
import { type KnownText, symbolAt, visibleLetter } from "../known-text.js";
import { lastOf, multiples } from "../progression.js";
import type { SegmentState, State } from "../state.js";
import { drawComparison } from "./highlight.js";
import { INK } from "./ink.js";
import {
  addRow,
  CENTRED,
  drawComb,
  drawOutcomes,
  drawRun,
  drawSegment,
  FAINT,
  linearScale,
  type Scale,
  widthOf,
} from "./marks.js";
import type { Canvas } from "./svg.js";

const ARCH_HEIGHT = 84;
const ROW = 18;

function drawArches(
  canvas: Canvas,
  { step }: State,
  segment: SegmentState,
  untested: readonly number[],
  x: Scale,
  y: number,
): void {
  const span = x(step) - x(Math.max(0, 2 * segment.start - step));
  const arch = (mirror: number, style: Record<string, string | number>): void => {
    // Cubed, so that neighbouring arches part at the top.
    const height = ARCH_HEIGHT * ((x(step) - x(mirror)) / span) ** 3;
    canvas.arch(x(mirror), x(step), y, Math.max(12, height), style);
  };
  for (const centre of untested) arch(2 * centre - step, { stroke: INK.faint, "stroke-dasharray": "1 3" });
  for (const { mirror, succeeded } of segment.ran) {
    arch(mirror, succeeded ? { stroke: INK.success } : { stroke: INK.failure, "stroke-dasharray": "4 3" });
  }
}

/** Draws the letters if they fit, and otherwise a stripe for each that differs from the segment's first. */
function drawLetters(
  canvas: Canvas,
  text: KnownText,
  { start, end }: { start: number; end: number },
  segment: SegmentState,
  x: Scale,
  y: number,
): void {
  const room = x(start + 1) - x(start);
  const plain = symbolAt(text, Math.floor(segment.start));
  const stripes: number[] = [];
  for (let at = start; at < end; at++) {
    const symbol = symbolAt(text, at) as number;
    if (room >= 7) {
      canvas.text(
        x(at + 0.5),
        y + 4,
        visibleLetter(symbol),
        { ...CENTRED, "font-family": "monospace" },
        "\ufffd",
      );
    } else if (symbol !== plain) stripes.push(x(at + 0.5));
  }
  canvas.strokes(
    stripes.map((at) => [at, y - 4, at, y + 4]),
    INK.ghost,
    { "stroke-width": Math.max(0.1, room) },
  );
}

/** A run that starts before the axis does is left open there. */
function drawRunFrom(
  canvas: Canvas,
  { left, right }: { left: number; right: number },
  from: number,
  x: Scale,
  y: number,
): void {
  drawRun(canvas, x(Math.max(left, from)), x(right), y);
  if (left < from) canvas.box(x(from) - 2, x(from) + 2, y, 10, { fill: INK.paper });
  const middle = (left + right) / 2;
  if (middle < from) return;
  canvas.dot(x(middle), y, 3, { fill: INK.run });
  canvas.text(x(middle) + 6, y - 3, "middle", { fill: INK.run });
}

/** Draws from `top` down, and returns the y of its last row. The `untested` centres get dotted arches. */
export function drawMirrors(
  canvas: Canvas,
  state: State,
  text: KnownText,
  segment: SegmentState,
  { untested, highlight }: { untested: readonly number[]; highlight?: Highlight },
  top: number,
): number {
  const { step } = state;
  const [oldest, newest] = [Math.max(0, 2 * segment.start - step), 2 * segment.end - step];
  const from = Math.max(0, Math.floor(oldest - (step - oldest) / 16));
  const x = linearScale(canvas.frame, from, step);
  let y = top + ARCH_HEIGHT;
  const row = (label: string): void => {
    y = addRow(canvas, y, ROW, label);
  };

  const { hasLabelsAbove } = canvas.frame;
  addRow(canvas, top, hasLabelsAbove ? 0 : ARCH_HEIGHT / 2, "tests");
  drawArches(canvas, state, segment, untested, x, y);
  // The arches stand on this row, so there is no room for a label above it.
  y += ROW / 2;
  if (!hasLabelsAbove) addRow(canvas, y, 0, "segment");
  canvas.strokes([[x(from), y, x(step), y]], INK.border);
  if (newest > oldest) canvas.box(x(oldest), x(newest), y, 16, { fill: INK.ghostBand });
  if (x(newest) - x(oldest) > 44)
    canvas.text(x((oldest + newest) / 2), y + 4, "mirrors", { ...CENTRED, ...FAINT });
  drawSegment(canvas, x(segment.start), x(segment.end), y, segment.kind, 16);
  if (from >= text.start) {
    row("text");
    drawLetters(canvas, text, { start: from, end: Math.floor(step) }, segment, x, y);
  }

  const holdsMirrors = state.levels.filter(
    ({ level, landmarks }) =>
      landmarks.first < newest && (level === 0 || state.levels[level - 1].landmarks.first > oldest),
  );
  for (const { level, gap, landmarks, ghosts } of holdsMirrors) {
    row(`level ${level}, every ${gap}`);
    const seen = [ghosts, landmarks].map(
      (held) => held && multiples(gap, Math.max(from, held.first), lastOf(held)),
    );
    if (seen[0]) drawComb(canvas, seen[0], x, y, "ghost");
    if (seen[1]) drawComb(canvas, seen[1], x, y, "landmark");
    drawOutcomes(
      canvas,
      segment.ran.filter((process) => process.level === level),
      ({ mirror }) => x(mirror),
      y,
    );
    const run =
      segment.kind === "dense" && segment.levels.find((associated) => associated.level === level)?.run;
    if (!run) continue;
    y += 4;
    row("periodic run");
    drawRunFrom(canvas, run, from, x, y);
  }
  if (highlight) y = drawComparison(canvas, highlight, { x, start: from, end: step }, y);
  row("position");
  canvas.text(x(from), y + 4, String(from), FAINT);
  if (x(step) - x(segment.start) > 1.5 * widthOf(step) + 40) {
    canvas.text(x(segment.start), y + 4, String(segment.start), { ...CENTRED, ...FAINT });
  }
  canvas.text(x(step), y + 4, `now, ${step}`, { "text-anchor": "end", ...FAINT });
  return y;
}
