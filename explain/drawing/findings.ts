// This file draws the words at the top of a saved case's picture: what went wrong, and what was expected beside what
// was found.

import { causeRows, comparisonRows, type ReplayReport } from "../replay/report.js";
import { INK } from "./ink.js";
import { FAINT, MARGIN } from "./marks.js";
import type { Canvas } from "./svg.js";

const LINE = 16;
const LETTER_WIDTH = 6.6;
const BOLD = { "font-weight": "bold" } as const;

/** SVG does not wrap text, so this breaks it into lines, at spaces where it can. */
function wrapped(text: string, width: number): string[] {
  const most = Math.floor(width / LETTER_WIDTH);
  const lines = text.match(new RegExp(`.{1,${most}}(?= |$)|.{1,${most}}`, "gsu")) ?? [];
  return lines.map((line) => line.trim());
}

/** Draws from `top` down, and returns the y of its last line. */
export function drawFindings(canvas: Canvas, report: ReplayReport, top: number): number {
  const { width } = canvas.frame;
  const write = (text: string, x: number, y: number, room: number, style = {}): number => {
    const lines = wrapped(text, room);
    for (const [index, line] of lines.entries()) canvas.text(x, y + LINE * (index + 1), line, style);
    return y + LINE * lines.length;
  };
  const whole = width - 2 * MARGIN;
  let y = write(report.headline, MARGIN, top, 0.9 * whole, {
    ...BOLD,
    fill: report.outcome === "passes" ? INK.success : INK.failure,
  });
  for (const note of report.notes) y = write(note, MARGIN, y, whole);
  y += 6;
  for (const [label, text] of causeRows(report)) {
    canvas.text(MARGIN, y + LINE, label, FAINT);
    y = write(text, MARGIN + 80, y, whole - 80);
  }
  const bottoms = comparisonRows(report).map(([label, text], column) => {
    const x = MARGIN + (column * whole) / 2;
    canvas.text(x, y + LINE + 8, label, { ...BOLD, fill: column === 0 ? INK.success : INK.failure });
    return write(text, x, y + LINE + 8, whole / 2 - MARGIN);
  });
  return Math.max(y, ...bottoms);
}
