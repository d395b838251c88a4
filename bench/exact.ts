// This file searches hard texts for the one on which `scan --exact` is slowest, compared with plain `scan`.

import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import type { Benchmark, BenchSetting } from "./benchmark.js";
import { AFTER, BEFORE, type SampleMaker } from "./inputs.js";
import { longestIn } from "./manacher.js";
import { PERIODIC_RECIPES, type Recipe } from "./periodic.js";
import { racePrograms } from "./processes.js";
import { scan } from "./programs.js";
import { formatNumber, formatSize } from "./report.js";

/** One long periodic palindrome, or very many rivals of nearly one length. */
const HARD = /^(run|fibonacci|thue-morse|period 60000|run in pieces of 802|nested in pieces of 110000)$/;
const GROWTH = 4;

/** The user time of `scan` and of `scan --exact`. */
async function timesOn(setting: BenchSetting, { name, make }: Recipe, length: number): Promise<number[]> {
  const text = Buffer.concat([BEFORE, make(length, "any"), AFTER]);
  const file = join(setting.folder, "text");
  await writeFile(file, text);
  const input: SampleMaker = async () => ({
    name,
    symbols: text.length,
    args: [file],
    longest: (mode) => [longestIn(text, mode)],
  });
  const programs = ["--bytes", "--bytes --exact"].map((flags) => scan(input, "any", flags)(setting));
  const { user } = await racePrograms(setting, await Promise.all(programs));
  return user;
}

export const exactScan: Benchmark = async (setting) => {
  const length = setting.sizes.periodic[1];
  const rows: { recipe: Recipe; plain: number; exact: number }[] = [];
  for (const recipe of PERIODIC_RECIPES.filter(({ name }) => HARD.test(name))) {
    const [plain, exact] = await timesOn(setting, recipe, length);
    rows.push({ recipe, plain, exact });
  }
  const slowest = rows.reduce((a, b) => (b.exact > a.exact ? b : a));
  const [, longer] = await timesOn(setting, slowest.recipe, GROWTH * length);
  return [
    {
      name: `\`scan --exact\` over \`scan\`, on the worst hard text of ${formatSize(length)}`,
      value: Math.max(...rows.map(({ plain, exact }) => exact / plain)),
      target: { atMost: 10 },
      unit: "×",
      detail: rows
        .map(({ recipe, plain, exact }) => `${recipe.name} ${formatNumber(exact / plain)}`)
        .join(", "),
    },
    {
      name: `Time of \`scan --exact\` for a symbol, on a text ${GROWTH} times as long`,
      value: longer / GROWTH / slowest.exact,
      target: { atMost: 1.5 },
      unit: "×",
      detail: `${slowest.recipe.name}: ${formatNumber(slowest.exact)} s, then ${formatNumber(longer)} s`,
    },
  ];
};
