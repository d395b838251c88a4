// This file turns a row of races.ts or peaks.ts into figures.

import { ToolError } from "../fuzz/tools/tool.js";
import type { BenchSetting, Figure } from "./benchmark.js";
import { type Entrant, racePrograms, runProgram } from "./processes.js";
import type { Prepared, Program } from "./programs.js";
import { formatNumber } from "./report.js";
import type { Rival } from "./rivals.js";

export interface Race {
  readonly ours: Program;
  readonly rival: Rival;
  readonly atMost: number;
  /** By default the time on the wall counts. Only palstream's own commands report their user time. */
  readonly clock?: "wall" | "user";
  readonly rounds?: (usual: number) => number;
}

const MOST_MEBIBYTES = 128;
const MOST_GROWTH = 1.3;

/** Where we and another program both list hits, the rival's check also compares the two lists. Ours runs first. */
function comparingHits(ours: Prepared, rival: Prepared): Entrant[] {
  const [ourHits, theirHits] = [ours.hits, rival.hits];
  if (!ourHits || !theirHits || rival.command[0] === ours.command[0]) return [ours, rival];
  let found: string[] = [];
  const remember: Entrant["check"] = async (run) => {
    await ours.check(run);
    found = await ourHits(run);
  };
  const compare: Entrant["check"] = async (run) => {
    const [theirs, known] = [await theirHits(run), new Set(found)];
    const isSame = rival.omitsInnerHits
      ? theirs.every((hit) => known.has(hit))
      : theirs.sort().join() === found.sort().join();
    if (!isSame) throw new ToolError(`list and ${rival.name} find different hits`);
  };
  return [
    { ...ours, check: remember },
    { ...rival, check: compare },
  ];
}

export async function measureRace(race: Race, setting: BenchSetting): Promise<Figure[]> {
  const [ours, rival] = [await race.ours(setting), await race.rival(setting)];
  const name = `Time of ${ours.name} on ${ours.sample.name}, over ${rival.name}`;
  const figure = { name, target: { atMost: race.atMost }, unit: "×" } as const;
  if ("reason" in rival) return [{ ...figure, detail: rival.reason }];
  const rounds = race.rounds?.(setting.rounds) ?? setting.rounds;
  const times = await racePrograms({ ...setting, rounds }, comparingHits(ours, rival));
  const [mine, theirs] = times[race.clock ?? "wall"];
  const elsewhere = rival.sample === ours.sample ? "" : ` on ${rival.sample.name}`;
  return [
    {
      ...figure,
      value: mine / ours.sample.symbols / (theirs / rival.sample.symbols),
      detail: `${formatNumber(mine)} s against ${formatNumber(theirs)} s${elsewhere}`,
    },
  ];
}

export async function measurePeaks(programs: readonly Program[], setting: BenchSetting): Promise<Figure[]> {
  const [peaks, details]: [number[], string[]] = [[], []];
  let name = "";
  for (const program of programs) {
    const prepared = await program(setting);
    const run = await runProgram(setting, prepared.command, prepared.piped);
    await prepared.check(run);
    const peak = run.peakBytes / 2 ** 20;
    name = prepared.name;
    peaks.push(peak);
    details.push(`${formatNumber(peak)} MiB on ${prepared.sample.name}, in ${formatNumber(run.seconds)} s`);
  }
  const [least, most, detail] = [Math.min(...peaks), Math.max(...peaks), details.join("; ")];
  const figures: Figure[] = [
    { name: `Peak memory of ${name}`, value: most, target: { atMost: MOST_MEBIBYTES }, unit: " MiB", detail },
  ];
  if (peaks.length > 1) {
    const growth = { value: most / least, target: { atMost: MOST_GROWTH } };
    figures.push({ name: `Larger peak of ${name} over the smaller`, ...growth, unit: "×", detail });
  }
  return figures;
}
