// This file draws a sample of each mark, about 16 pixels wide, for the legend.

import { drawAlive, drawBuffered, drawComb, drawOutcome, drawRun, drawSegment, type Scale } from "./marks.js";
import type { Canvas } from "./svg.js";

const unscaled: Scale = (position) => position;

export const LEGEND: Record<string, (canvas: Canvas, x: number, y: number) => void> = {
  landmarks: (canvas, x, y) => drawComb(canvas, { first: x - 8, gap: 4, count: 5 }, unscaled, y, "landmark"),
  ghosts: (canvas, x, y) => drawComb(canvas, { first: x - 8, gap: 4, count: 5 }, unscaled, y, "ghost"),
  empty: (canvas, x, y) => drawSegment(canvas, x - 8, x + 8, y, "empty", 11),
  sparse: (canvas, x, y) => drawSegment(canvas, x - 8, x + 8, y, "sparse", 11),
  dense: (canvas, x, y) => drawSegment(canvas, x - 8, x + 8, y, "dense", 11),
  succeeded: (canvas, x, y) => drawOutcome(canvas, x + 4, y, true),
  failed: (canvas, x, y) => drawOutcome(canvas, x + 4, y, false),
  alive: (canvas, x, y) => drawAlive(canvas, { first: x + 4, gap: 0, count: 1 }, unscaled, y),
  buffered: (canvas, x, y) => drawBuffered(canvas, x + 4, y),
  "periodic run": (canvas, x, y) => drawRun(canvas, x - 8, x + 8, y),
};
