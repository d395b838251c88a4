// This file runs the benchmarks, and prints each figure as soon as it is known.

import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { oneOf } from "../core/options.js";
import { inScratchFolder } from "../fuzz/tools/tool.js";
import { type Benchmark, type BenchSetting, type Figure, FULL_SIZES } from "./benchmark.js";
import { engineOnBases, engineOnPeriodicTexts } from "./engine.js";
import { exactScan } from "./exact.js";
import { longestAgainstNpm, shortTexts } from "./library.js";
import { measurePeaks, measureRace, type Race } from "./measure.js";
import { optimizedSpeed, worstSteps } from "./optimized.js";
import { PEAKS } from "./peaks.js";
import { plantedPalindrome } from "./planted.js";
import { RACES } from "./races.js";
import { formatHeader, formatRow, isMissed } from "./report.js";

function fromTable<Row>(
  table: Record<string, readonly Row[]>,
  measure: (row: Row, setting: BenchSetting) => Promise<Figure[]>,
): Record<string, Benchmark[]> {
  const benchmarkOf =
    (row: Row): Benchmark =>
    (setting) =>
      measure(row, setting);
  return Object.fromEntries(Object.entries(table).map(([name, rows]) => [name, rows.map(benchmarkOf)]));
}

/** By the name that `--only` takes. Those that are not in a table search for a worst case, or run in this process. */
const BENCHMARKS: Record<string, readonly Benchmark[]> = {
  engine: [engineOnBases],
  periodic: [engineOnPeriodicTexts],
  ...fromTable<Race>(RACES, measureRace),
  ...fromTable(PEAKS, measurePeaks),
  exact: [exactScan],
  library: [longestAgainstNpm, shortTexts],
  planted: [plantedPalindrome],
  optimized: [optimizedSpeed],
  steps: [worstSteps],
};

const NAMES = Object.keys(BENCHMARKS);

const DEFAULTS = {
  sizes: FULL_SIZES,
  rounds: 3,
  cli: fileURLToPath(new URL("../cli/bin.cjs", import.meta.url)),
  compiler: process.env.CXX ?? "c++",
};

/** True if no target was missed. A wrong answer throws. */
export async function runBenchmarks(
  args: string[],
  changes: Partial<BenchSetting> = {},
  print: (line: string) => void = console.log,
): Promise<boolean> {
  const options = { only: { type: "string", multiple: true }, fasta: { type: "string" } } as const;
  const { only, fasta } = parseArgs({ args, options }).values;
  const names = only?.map((name) => oneOf("--only", name, NAMES)) ?? NAMES;
  let isMet = true;
  print(formatHeader());
  for (const name of names) {
    await inScratchFolder(async (folder) => {
      const setting = { ...DEFAULTS, folder, fasta, ...changes };
      for (const benchmark of BENCHMARKS[name]) {
        for (const figure of await benchmark(setting)) {
          print(formatRow(figure));
          isMet &&= !isMissed(figure);
        }
      }
    });
  }
  return isMet;
}
