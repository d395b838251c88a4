// Plots each engine's costliest step against the length of the text, beside the budget that the engine declares.

import { additive, type Guarantee, multiplicative } from "../../core/guarantee.js";
import { familyText } from "../../fuzz/cases/families/index.js";
import { ENGINE_NAMES, type EngineName } from "../../scan/engines.js";
import { ENGINE_COLOURS, geometric, type Panel, type PlotFigure, type Series } from "./figure.js";
import { costsAt, engineFor, MODE, SEED } from "./measure.js";

const SHORTEST = 16;
const FAMILIES = ["run", "periodic", "nested", "random"];

function engineSeries(name: EngineName, guarantee: Guarantee, longest: number): Series[] {
  const lengths = geometric(SHORTEST, longest, 2);
  // The reference visits every landmark whatever the text, so one text is enough.
  const runs = (name === "reference" ? FAMILIES.slice(0, 1) : FAMILIES).map((family) =>
    costsAt(engineFor(name, guarantee), familyText(family, longest, MODE, SEED), lengths),
  );
  const worst = (count: "maxOps" | "opsBudget") =>
    lengths.map((n, index) => [n, Math.max(...runs.map((run) => run[index][count]))] as const);
  const colour = ENGINE_COLOURS[name];
  return [
    { name: `${name}: worst step`, colour, stroke: "measured", points: worst("maxOps") },
    { name: `${name}: budget`, colour, stroke: "dashed", points: worst("opsBudget") },
  ];
}

export function stepFigure(longest: number, referenceLongest: number): PlotFigure {
  const panel = (title: string, guarantee: Guarantee): Panel => ({
    title,
    x: { title: "symbols read, n", base: 2 },
    y: { title: "operations in one step", base: 10 },
    series: ENGINE_NAMES.flatMap((name) =>
      engineSeries(name, guarantee, name === "reference" ? referenceLongest : longest),
    ),
  });
  return {
    name: "worst-step",
    title: "The worst step against the length of the text",
    notes: [
      "The most operations that any of the first n symbols took, on periodic and random texts.",
      "Each engine counts its own kind of operation: compare the shapes, not the heights.",
    ],
    panels: [
      panel("additive, E = 14", additive(14)),
      panel("multiplicative, ε = 0.01", multiplicative(0.01)),
    ],
  };
}
