// Draws every figure into a folder, with the points behind them as CSV.

import { mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { errorFigure } from "./error.js";
import { geometric, type PlotFigure, rowsOf } from "./figure.js";
import { additiveMemoryFigure, multiplicativeMemoryFigure } from "./memory.js";
import { searchFigure } from "./search.js";
import { stepFigure } from "./steps.js";
import { toSvg } from "./svg.js";

/** Text lengths, each a power of two; `memory` and `error` are powers of four. */
export interface Size {
  readonly steps: number;
  /** The reference takes up to quadratic time, so its curve ends sooner. */
  readonly referenceSteps: number;
  /** The search goes up to 2 to this power, with so many candidates at every second power. */
  readonly searchBits: number;
  readonly searchRounds: number;
  readonly memory: number;
  readonly error: number;
}

export const FULL_SIZE: Size = {
  steps: 2 ** 18,
  referenceSteps: 2 ** 13,
  searchBits: 40,
  searchRounds: 50,
  memory: 2 ** 20,
  error: 2 ** 12,
};

function csvLines({ name, panels }: PlotFigure): string[] {
  return panels.flatMap((panel) =>
    rowsOf(panel).map(({ series, x, y }) => `${name},"${panel.title}","${series}",${x},${y}`),
  );
}

export async function writePlots(folder: string, size: Size, report: (path: string) => void): Promise<void> {
  const write = async (name: string, content: string) => {
    await writeFile(join(folder, name), `${content}\n`);
    report(join(folder, name));
  };
  await mkdir(folder, { recursive: true });
  const lines = ["figure,panel,series,x,y"];
  for (const measure of [
    () =>
      searchFigure(
        geometric(2 ** 10, 2 ** size.searchBits, 4).map((n) => Math.round(Math.log2(n))),
        size.searchRounds,
      ),
    () => stepFigure(size.steps, size.referenceSteps),
    () => additiveMemoryFigure(size.memory),
    () => multiplicativeMemoryFigure(size.memory),
    () => errorFigure(size.error),
  ]) {
    const figure = await measure();
    await write(`${figure.name}.svg`, await toSvg(figure));
    lines.push(...csvLines(figure));
  }
  await write("points.csv", lines.join("\n"));
}
