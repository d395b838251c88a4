// Plots the costliest step of `optimized` that a search finds, up to the longest stream, beside its budgets.

import { tickBudget } from "../../fuzz/tools/cost/budgets.js";
import { searchWorst, type Worst } from "../../fuzz/tools/cost/search.js";
import { Ticking } from "../../fuzz/tools/cost/ticks/count.js";
import { ENGINE_COLOURS, type Panel, type PlotFigure } from "./figure.js";
import { MODE, SEED } from "./measure.js";

export async function searchFigure(bits: readonly number[], rounds: number): Promise<PlotFigure> {
  const found = searchWorst(await Ticking.load(), { bits, rounds, modes: [MODE], seed: SEED });
  const colour = ENGINE_COLOURS.optimized;
  const panel = (title: string, count: keyof Worst, unit: string): Panel => {
    const steps = found.map((worst) => worst[count]);
    const budgets = steps.map(
      ({ symbols, opsBudget }) => [symbols, count === "ops" ? opsBudget : tickBudget(MODE, symbols)] as const,
    );
    return {
      title,
      x: { title: "symbols read, n", base: 2 },
      y: { title: `${unit} in one step` },
      series: [
        {
          name: "worst step found",
          colour,
          stroke: "measured",
          points: steps.map((step) => [step.symbols, step[count]]),
        },
        { name: "budget", colour, stroke: "dashed", points: budgets },
      ],
    };
  };
  return {
    name: "searched-step",
    title: "The worst step of optimized grows as log n",
    notes: [
      "A search over positions, periodic texts, b and E, with the count as its feedback.",
      "The budget of ticks is set just above what was found. That of operations is proved.",
    ],
    panels: [
      panel("counted from outside", "ticks", "ticks"),
      panel("counted by the engine", "ops", "operations"),
    ],
  };
}
