// This file draws one step as an SVG document with a title, a legend, the overview and close-ups. Its size grows only
// with the number of levels and segments, and not with the number of landmarks or centres.

import { type Highlight, highlightedSegment } from "../highlight.js";
import type { KnownText } from "../known-text.js";
import type { ReplayReport } from "../replay/report.js";
import { isInUse, mostTelling } from "../selection.js";
import type { State } from "../state.js";
import { HALVES_NOTE } from "../words.js";
import { drawCloseUp } from "./close-up.js";
import { drawFindings } from "./findings.js";
import { LEGEND } from "./legend.js";
import { FAINT, HEADING, labelWidth, MARGIN } from "./marks.js";
import { Overview } from "./overview.js";
import { Canvas } from "./svg.js";

const CLOSE_UP_NAMES = "ABCD";
const TITLE_Y = 30;

function titledCanvas(title: string, step: number): Canvas {
  const canvas = new Canvas({ width: 1000, left: Math.max(170, MARGIN + labelWidth(step)), right: 964 });
  canvas.text(MARGIN, TITLE_Y, title, { ...HEADING, "font-size": 16 });
  return canvas;
}

function drawLegend(canvas: Canvas, y: number): void {
  let x = MARGIN + 8;
  for (const [label, drawMark] of Object.entries(LEGEND)) {
    drawMark(canvas, x, y);
    canvas.text(x + 14, y + 4, label);
    x += 46 + 6.5 * label.length;
  }
}

/** Draws the state below `top`, and finishes the document. */
function finish(
  canvas: Canvas,
  title: string,
  top: number,
  state: State,
  text: KnownText,
  highlight?: Highlight,
): string {
  const section = (y: number, heading: string, note: string): void => {
    canvas.text(MARGIN, y, heading, HEADING);
    canvas.text(MARGIN + 150, y, note, FAINT);
  };
  if (state.mode === "any") canvas.text(MARGIN, top + 18, HALVES_NOTE, FAINT);
  const legendY = top + (state.mode === "any" ? 40 : 24);
  drawLegend(canvas, legendY);

  const marked = highlightedSegment(state, highlight);
  const chosen = [...new Set([marked ?? [], mostTelling(state, CLOSE_UP_NAMES.length)].flat())];
  const names = new Map(
    chosen.slice(0, CLOSE_UP_NAMES.length).map((segment, index) => [segment, CLOSE_UP_NAMES[index]]),
  );
  section(
    legendY + 36,
    "The whole stream",
    "Older text is drawn ever smaller, towards the left. Each test is marked at its centre, and at the landmark that it read.",
  );
  const overview = new Overview(canvas.frame, state, text, { names, highlight }, legendY + 58);
  overview.drawRuns();
  overview.drawGrid();

  let { y } = overview;
  if (names.size > 0) {
    y += 40;
    const inUse = state.segments.filter((segment) => segment === marked || isInUse(segment)).length;
    section(
      y,
      "Close-ups",
      `Each has an even scale of its own. They show ${names.size} of the ${inUse} segments that are in use.`,
    );
  }
  for (const [segment, name] of names) {
    y = drawCloseUp(canvas, segment, name, y + 24, segment === marked ? highlight : undefined);
  }
  return Canvas.document(title, y + 24, [overview.grid, overview.canvas, canvas]);
}

export function drawState(state: State, text: KnownText, title: string): string {
  return finish(titledCanvas(title, state.step), title, TITLE_Y, state, text);
}

export function drawReplay(report: ReplayReport, title: string): string {
  const state = report.steps.at(-1)?.state;
  const canvas = titledCanvas(title, state?.step ?? 0);
  const y = drawFindings(canvas, report, TITLE_Y + 8);
  if (state === undefined) return Canvas.document(title, y + 24, [canvas]);
  return finish(canvas, title, y + 10, state, report.text, report.highlight);
}
