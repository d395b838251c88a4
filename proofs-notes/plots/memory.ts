// Plots memory against the error allowed, beside the bounds of Table 1.

import { additive, type Guarantee, multiplicative } from "../../core/guarantee.js";
import { familyText } from "../../fuzz/cases/families/index.js";
import { ENGINE_COLOURS, geometric, type PlotFigure, type Series } from "./figure.js";
import { engineFor, MODE, SEED, wordsAfter } from "./measure.js";
import { ALPHABET, additiveBounds, multiplicativeBounds, WORD_BITS } from "./table1.js";

/** The reference would take quadratic time at the small errors. */
const ENGINES = ["optimized", "realtime"] as const;

function measured(n: number, errors: readonly number[], guarantee: (error: number) => Guarantee): Series[] {
  const text = familyText("random", n, MODE, SEED);
  return ENGINES.map((name) => ({
    name: `${name}, measured`,
    colour: ENGINE_COLOURS[name],
    stroke: "measured",
    points: errors.map((error) => [error, WORD_BITS * wordsAfter(engineFor(name, guarantee(error)), text)]),
  }));
}

function memoryFigure(kind: Guarantee["kind"], symbol: string, n: number, series: Series[]): PlotFigure {
  return {
    name: `memory-${kind}`,
    title: `Memory against the ${kind} error ${symbol}`,
    notes: [
      "The bounds are asymptotic. Each is drawn with its hidden constant set to 1,",
      "so its height is arbitrary: compare the shapes.",
      `All is in bits, with ${WORD_BITS} bits a word, |Σ| = ${ALPHABET} and logarithms to base 2.`,
    ],
    panels: [
      {
        title: `n = ${n.toLocaleString("en")} random letters`,
        x: { title: `error allowed, ${symbol}`, base: 2 },
        y: { title: "memory after n symbols, bits", base: 10, most: 100 * WORD_BITS * n },
        series,
      },
    ],
  };
}

export function additiveMemoryFigure(n: number): PlotFigure {
  const engines = measured(n, geometric(1, n, 4), additive);
  return memoryFigure("additive", "E", n, [...additiveBounds(n), ...engines]);
}

export function multiplicativeMemoryFigure(n: number): PlotFigure {
  const engines = measured(n, geometric(4 / n, n, 4), multiplicative);
  return memoryFigure("multiplicative", "ε", n, [...multiplicativeBounds(n), ...engines]);
}
