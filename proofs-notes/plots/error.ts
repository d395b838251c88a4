// Plots the worst error found against the error allowed, on texts that are built to make each scheme err.

import { additive, type Guarantee, multiplicative } from "../../core/guarantee.js";
import { ENGINE_NAMES } from "../../scan/engines.js";
import { range } from "../audit/search.js";
import { adversarialText } from "./adversary.js";
import { ENGINE_COLOURS, geometric, INK, type PlotFigure, type Series } from "./figure.js";
import { engineFor, worstError } from "./measure.js";

function series(
  errors: readonly number[],
  guaranteeFor: (error: number) => Guarantee,
  longest: number,
): Series[] {
  const found = ENGINE_NAMES.map(
    (name): Series => ({
      name: `${name}: worst error found`,
      colour: ENGINE_COLOURS[name],
      // On one scheme the engines agree, so each is drawn so that the others show.
      stroke: ({ reference: "band", optimized: "solid", realtime: "beaded" } as const)[name],
      points: errors.map((error) => {
        const guarantee = guaranteeFor(error);
        const engine = engineFor(name, guarantee);
        return [error, worstError(engine, adversarialText(engine.scheme, longest), guarantee)];
      }),
    }),
  );
  return [
    ...found,
    { name: "the guarantee", colour: INK, stroke: "dashed", points: errors.map((x) => [x, x]) },
  ];
}

/** The ranges of E and ε widen with `longest`, since a text must be long to show a large E or a small ε. */
export function errorFigure(longest: number): PlotFigure {
  const widest = Math.sqrt(longest);
  return {
    name: "worst-error",
    title: "The worst error found against the guarantee",
    notes: [
      "Each text has one long palindrome that starts just past a landmark.",
      "Where a curve touches the dashed line, the guarantee is tight.",
    ],
    panels: [
      {
        title: "additive",
        x: { title: "error allowed, E" },
        y: { title: "true length − answer" },
        series: series([...range(0, widest + 6)], additive, longest),
      },
      {
        title: "multiplicative",
        x: { title: "error allowed, ε", base: 2 },
        y: { title: "true length / answer − 1", base: 2 },
        series: series(geometric(2 / widest, widest / 2, 2 ** 0.25), multiplicative, longest),
      },
    ],
  };
}
