// Defines a figure as plain data, which the measuring code fills in and the drawing code reads.

import type { EngineName } from "../../scan/engines.js";

export type Point = readonly [x: number, y: number];

/** `measured` marks each point. A `band` is wide and pale, so that a line that coincides with it shows on top. */
export type Stroke = "measured" | "solid" | "beaded" | "dashed" | "dotted" | "band";

export interface Series {
  readonly name: string;
  readonly colour: string;
  readonly stroke: Stroke;
  readonly points: readonly Point[];
}

export interface Axis {
  readonly title: string;
  /** A logarithmic axis is labelled at powers of this base. Without it the axis is linear. */
  readonly base?: 2 | 10;
  /** Curves are cut off above this. */
  readonly most?: number;
}

export interface Panel {
  readonly title: string;
  readonly x: Axis;
  readonly y: Axis;
  readonly series: readonly Series[];
}

export interface PlotFigure {
  /** The file's name, without its ending. */
  readonly name: string;
  readonly title: string;
  /** Lines under the title, so that the picture can be read without its page. */
  readonly notes: readonly string[];
  /** The panels share one legend. */
  readonly panels: readonly Panel[];
}

/** These come from Okabe and Ito's palette, which colour-blind readers can tell apart. */
export const ENGINE_COLOURS: Record<EngineName, string> = {
  reference: "#d55e00",
  optimized: "#0072b2",
  realtime: "#009e73",
};

export const INK = "#222222";

/** Points are rounded to six digits, so that the files do not depend on the last bit of a logarithm. */
const rounded = (value: number): number => (Number.isInteger(value) ? value : Number(value.toPrecision(6)));

export interface Row extends Omit<Series, "name" | "points"> {
  readonly series: string;
  readonly x: number;
  readonly y: number;
}

export function rowsOf(panel: Panel): Row[] {
  return panel.series.flatMap(({ name, points, ...look }) =>
    points.map(([x, y]) => ({ series: name, ...look, x: rounded(x), y: rounded(y) })),
  );
}

/** From `first` to `last`, both included, evenly spaced on a logarithmic axis and at most `ratio` apart. */
export function geometric(first: number, last: number, ratio: number): number[] {
  const span = Math.log2(last / first);
  const gaps = Math.ceil(span / Math.log2(ratio) - 1e-9);
  return [...Array.from({ length: gaps }, (_, index) => first * 2 ** ((span * index) / gaps)), last];
}
