// This file races the real-time engine against the typed-array Manacher, on a text that is already in memory.

import type { Mode } from "../core/mode.js";
import { settingsFor } from "../scan/engines.js";
import { RealtimeEngine } from "../scan/realtime/engine.js";
import { basesFor } from "./bases.js";
import { type Benchmark, crossCheck, type Figure, problemIn } from "./benchmark.js";
import { manacher } from "./manacher.js";
import { PERIODIC_RECIPES } from "./periodic.js";
import { formatSize, perSymbol } from "./report.js";
import { race } from "./timing.js";

const MODES = ["any", "dna"] as const;
/** How many of the search's worst texts are measured again, at each length. */
const FINALISTS = 4;

/** Filling it touches every page, so that Manacher is not charged for them. */
function scratch(length: number): Int32Array {
  return new Int32Array(length).fill(1);
}

/** The engine's best time, then Manacher's. Each reuses its memory from round to round. */
function duel(name: string, text: Uint8Array, mode: Mode, radii: Int32Array, rounds: number): number[] {
  const engine = new RealtimeEngine(settingsFor("realtime", problemIn(mode)));
  let truth = 0;
  const runEngine = (): void => {
    engine.reset();
    engine.pushAll(text);
  };
  const runManacher = (): void => {
    truth = manacher(text, mode, radii);
  };
  const times = race([runEngine, runManacher], rounds);
  crossCheck(`${name} in mode ${mode}`, engine.longest().length, truth);
  return times;
}

export const engineOnBases: Benchmark = async (setting) => {
  const { name, bases } = await basesFor(setting);
  const radii = scratch(bases.length);
  return MODES.map((mode) => {
    const times = duel(name, bases, mode, radii, setting.rounds);
    return {
      name: `Speed of \`realtime\` over typed-array Manacher, ${name}, ${mode}`,
      value: times[1] / times[0],
      target: { atLeast: 4 },
      unit: "×",
      detail: perSymbol(times, bases.length),
    };
  });
};

export const engineOnPeriodicTexts: Benchmark = async ({ sizes, rounds }) => {
  const radii = scratch(Math.max(...sizes.periodic));
  return MODES.map((mode): Figure => {
    const measure = (recipe: (typeof PERIODIC_RECIPES)[number], length: number, turns: number) => {
      const times = duel(recipe.name, recipe.make(length, mode), mode, radii, turns);
      return { recipe, length, times, ratio: times[0] / times[1] };
    };
    const worstFirst = (a: { ratio: number }, b: { ratio: number }): number => b.ratio - a.ratio;
    const search = PERIODIC_RECIPES.map((recipe) => measure(recipe, sizes.periodic[0], rounds)).sort(
      worstFirst,
    );
    const [worst] = search
      .slice(0, FINALISTS)
      .flatMap(({ recipe }) => sizes.periodic.map((length) => measure(recipe, length, rounds + 1)))
      .sort(worstFirst);
    return {
      name: `Time of \`realtime\` over that Manacher's, worst of ${search.length} texts, ${mode}`,
      value: worst.ratio,
      target: { atMost: 1 },
      unit: "×",
      detail: `${worst.recipe.name}, ${formatSize(worst.length)} symbols: ${perSymbol(worst.times, worst.length)}`,
    };
  });
};
