// This file draws the case of one run. It depends on the seed and the run's number alone, so that the shards of a
// campaign need no coordination.

import type { Fixed } from "../cases/arbitraries.js";
import type { Case } from "../cases/case.js";
import { Dice } from "../cases/families/dice.js";
import type { Subject } from "../subjects/subject.js";

export interface DrawSetup extends Fixed {
  readonly seed: number;
}

const OPENING_RUNS = 16;

/** Both numbers are mixed, so that neighbouring seeds share no runs. */
export function seedOfRun(seed: number, run: number): number {
  const dice = new Dice(seed);
  const high = dice.below(2 ** 20) * 2 ** 32;
  return high + new Dice(dice.below(2 ** 32) + new Dice(run).below(2 ** 32)).below(2 ** 32);
}

export function drawCase(subjects: readonly Subject[], run: number, setup: DrawSetup): Case {
  const all = subjects.flatMap(({ name, sources }) => sources.map((source) => ({ name, source })));
  const opening = run < OPENING_RUNS ? all.filter(({ source }) => source.opens) : [];
  const choices = opening.length > 0 ? opening : all;

  const seed = seedOfRun(setup.seed, run);
  const dice = new Dice(seed);
  const total = choices.reduce((sum, { source }) => sum + source.share, 0);
  let lot = dice.below(2 ** 30) * (total / 2 ** 30);
  let index = 0;
  while (index < choices.length - 1 && lot >= choices[index].source.share)
    lot -= choices[index++].source.share;

  const { name, source } = choices[index];
  return { ...source.draw({ run, seed, dice, mode: setup.mode, guarantee: setup.guarantee }), subject: name };
}
