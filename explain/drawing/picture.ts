// Draws one step as an SVG document with a title, a legend, the overview and close-ups. Its size grows only with
// the number of levels and segments, and not with the number of landmarks or centres.

import type { KnownText } from "../known-text.js";
import { isInUse, mostTelling } from "../selection.js";
import type { State } from "../state.js";
import { HALVES_NOTE } from "../words.js";
import { drawCloseUp } from "./close-up.js";
import { LEGEND } from "./legend.js";
import { FAINT, HEADING, MARGIN } from "./marks.js";
import { Overview } from "./overview.js";
import { Canvas, type Frame } from "./svg.js";

const CLOSE_UP_NAMES = "ABCD";
const FRAME: Frame = { width: 1000, left: 170, right: 964 };

function drawLegend(canvas: Canvas, y: number): void {
  let x = MARGIN + 8;
  for (const [label, drawMark] of Object.entries(LEGEND)) {
    drawMark(canvas, x, y);
    canvas.text(x + 14, y + 4, label);
    x += 46 + 6.5 * label.length;
  }
}

export function drawState(state: State, text: KnownText, title: string): string {
  const canvas = new Canvas(FRAME);
  const section = (y: number, heading: string, note: string): void => {
    canvas.text(MARGIN, y, heading, HEADING);
    canvas.text(MARGIN + 150, y, note, FAINT);
  };
  canvas.text(MARGIN, 30, title, { ...HEADING, "font-size": 16 });
  if (state.mode === "any") canvas.text(MARGIN, 48, HALVES_NOTE, FAINT);
  const legendY = state.mode === "any" ? 70 : 54;
  drawLegend(canvas, legendY);

  const inUse = state.segments.filter(isInUse);
  const chosen = mostTelling(state, CLOSE_UP_NAMES.length);
  const names = new Map(chosen.map((segment, index) => [segment, CLOSE_UP_NAMES[index]]));
  section(
    legendY + 36,
    "The whole stream",
    "Logarithmic in the distance back from the step. Each test is marked at its centre, and at the landmark that it read.",
  );
  const overview = new Overview(FRAME, state, text, names, legendY + 58);
  overview.drawRuns();
  overview.drawGrid();

  let { y } = overview;
  if (names.size > 0) {
    y += 40;
    section(y, "Close-ups", `Each on a linear axis. Segments in use: ${inUse.length}; shown: ${names.size}.`);
  }
  for (const [segment, name] of names) y = drawCloseUp(canvas, segment, name, y + 24);
  return Canvas.document(title, y + 24, [overview.grid, overview.canvas, canvas]);
}
