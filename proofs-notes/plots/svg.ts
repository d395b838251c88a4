// Draws a figure with vega-lite. The background is opaque, so it reads the same on light and dark pages.

import { parse, resetSVGDefIds, View } from "vega";
import { compile, type TopLevelSpec } from "vega-lite";
import { type Axis, INK, type Panel, type PlotFigure, rowsOf, type Series, type Stroke } from "./figure.js";

const WIDTH = 720;
const HEIGHT = 320;
const GUTTER = 70;
const MOST_TICKS = 10;

const STROKES: Record<Stroke, { dash: number[]; width: number; opacity: number }> = {
  measured: { dash: [1, 0], width: 2, opacity: 1 },
  solid: { dash: [1, 0], width: 2, opacity: 1 },
  beaded: { dash: [4, 8], width: 5, opacity: 1 },
  dashed: { dash: [7, 4], width: 1.6, opacity: 1 },
  dotted: { dash: [2, 3], width: 1.8, opacity: 1 },
  band: { dash: [1, 0], width: 9, opacity: 0.4 },
};

const CONFIG = {
  font: "DejaVu Sans, Verdana, sans-serif",
  title: { anchor: "start", color: INK, fontSize: 16, subtitleColor: "#444444", subtitleFontSize: 12 },
  axis: {
    labelFlush: true,
    labelFontSize: 12,
    titleFontSize: 12,
    titleFontWeight: "normal",
    gridColor: "#e8e8e8",
  },
  legend: {
    orient: "bottom",
    labelFontSize: 12,
    labelLimit: 0,
    symbolType: "stroke",
    symbolSize: 900,
    rowPadding: 4,
  },
};

function superscript(exponent: number): string {
  return String(exponent).replace(/./g, (sign) => "⁻⁰¹²³⁴⁵⁶⁷⁸⁹"["-0123456789".indexOf(sign)]);
}

function position(
  field: "x" | "y",
  { title, base, most = Infinity }: Axis,
  values: readonly number[],
): object {
  const channel = { field, title, type: "quantitative" };
  if (!base) return channel;
  const log = base === 2 ? Math.log2 : Math.log10;
  const first = Math.floor(log(Math.min(...values)) + 1e-4);
  const last = Math.ceil(log(Math.min(most, Math.max(...values))) - 1e-4);
  const all = Array.from({ length: last - first + 1 }, (_, index) => first + index);
  const exponents = all.filter((exponent) => exponent % Math.ceil(all.length / MOST_TICKS) === 0);
  const labels = Object.fromEntries(exponents.map((exponent) => [exponent, base + superscript(exponent)]));
  return {
    ...channel,
    scale: { type: "log", base, domain: [base ** first, base ** last], nice: false },
    axis: {
      values: exponents.map((exponent) => base ** exponent),
      labelExpr: `${JSON.stringify(labels)}[round(log(datum.value) / log(${base}))]`,
    },
  };
}

function panelSpec(panel: Panel, width: number): object {
  const rows = rowsOf(panel);
  const bySeries = (look: (series: Series) => unknown) => ({
    field: "series",
    type: "ordinal",
    title: null,
    scale: { type: "ordinal", domain: panel.series.map(({ name }) => name), range: panel.series.map(look) },
  });
  const along = (field: "x" | "y") =>
    position(
      field,
      panel[field],
      rows.map((row) => row[field]),
    );
  return {
    title: { text: panel.title, fontSize: 13, anchor: "middle", frame: "group" },
    width,
    height: HEIGHT,
    data: { values: rows },
    encoding: { x: along("x"), y: along("y") },
    layer: [
      {
        mark: { type: "line", clip: true, strokeJoin: "round" },
        encoding: {
          stroke: bySeries(({ colour }) => colour),
          strokeDash: bySeries(({ stroke }) => STROKES[stroke].dash),
          strokeWidth: bySeries(({ stroke }) => STROKES[stroke].width),
          opacity: bySeries(({ stroke }) => STROKES[stroke].opacity),
        },
      },
      {
        transform: [{ filter: "datum.stroke === 'measured'" }],
        mark: { type: "circle", size: 22, opacity: 1, aria: false },
        encoding: { fill: { field: "colour", scale: null } },
      },
    ],
  };
}

export async function toSvg({ title, notes, panels }: PlotFigure): Promise<string> {
  const width = (WIDTH + GUTTER) / panels.length - GUTTER;
  const spec = {
    title: { text: title, subtitle: notes, subtitlePadding: 8, subtitleLineHeight: 17, offset: 14 },
    background: "#ffffff",
    padding: 16,
    resolve: { legend: { stroke: "shared", strokeDash: "shared", strokeWidth: "shared", opacity: "shared" } },
    hconcat: panels.map((panel) => panelSpec(panel, width)),
    config: {
      ...CONFIG,
      legend: { ...CONFIG.legend, direction: "horizontal", columns: panels.length, clipHeight: 14 },
    },
  };
  resetSVGDefIds();
  return new View(parse(compile(spec as TopLevelSpec).spec), { renderer: "none" }).toSVG();
}
