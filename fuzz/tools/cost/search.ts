// Searches for the worst step of `optimized`, by changing a candidate and keeping what raises the count. Each size
// starts from the best of the size before. A candidate is a few steps after a jump, so 2^40 takes little longer than
// 2^10.

import { MODES, type Mode } from "../../../core/mode.js";
import { MIN_BINARY_SIZE, type Scheme } from "../../../core/scheme.js";
import { Dice } from "../../cases/families/dice.js";
import type { Folds } from "../../cases/far/folded-text.js";
import { tickBudget } from "./budgets.js";
import type { Section } from "./report.js";
import { ofError, ofSize } from "./schemes.js";
import { judged } from "./steps.js";
import type { CountedStep, Leap, Ticking } from "./ticks/count.js";

/** Large merges come 4 steps before a multiple of a power of two, and most landmarks fall on it. */
const STEPS = 6;
const LARGEST_SIZE = 2 ** 18;
/** The top level has at most 2^23 positions, or it would not fit in the engine's memory. */
const TOP_BITS = 23;

/** A candidate means something at every size, as its lengths are shares of the whole stream. */
interface Candidate {
  readonly mode: Mode;
  /** The level size b, or with `isAdditive` how many positions the top level holds. */
  readonly size: number;
  readonly isAdditive: boolean;
  /** Where the steps end, as a share of the stream from 1/2 to 1. */
  readonly place: number;
  /** Periodic runs. The last goes on to the end. */
  readonly runs: readonly { readonly period: number; readonly share: number }[];
}

const PLAINEST = { size: 128, isAdditive: false, place: 1, runs: [{ period: 2, share: 1 }] };

function leapOf({ mode, size, isAdditive, place, runs }: Candidate, bits: number): Leap {
  const end = Math.ceil(place * 2 ** bits);
  const topBits = Math.min(TOP_BITS, bits, Math.ceil(Math.log2(size)));
  const scheme: Scheme = isAdditive ? ofError(2 ** (bits - topBits + 1) - 2) : ofSize(size);
  const folds = runs.map(({ period, share }, index): Folds => {
    const halves = mode === "any" ? period : period + (period % 2);
    return [halves, Math.ceil((2 * end * (index === runs.length - 1 ? 1 : share)) / halves)];
  });
  return { mode, scheme, folds, start: end - STEPS, steps: STEPS };
}

function mutate(candidate: Candidate, bits: number, modes: readonly Mode[], dice: Dice): Candidate {
  const { size, place, runs } = candidate;
  const run = () => ({ period: 1 + dice.scale(2 ** dice.scale(bits - 4)), share: 1 / dice.scale(2 ** bits) });
  const moved = place + dice.pick([-1, 1]) * 2 ** -dice.between(2, dice.pick([6, bits]));
  const changes = [
    { mode: dice.pick(modes) },
    { size: Math.max(MIN_BINARY_SIZE, dice.scale(LARGEST_SIZE)), isAdditive: dice.below(4) === 0 },
    {
      size: Math.min(LARGEST_SIZE, Math.max(MIN_BINARY_SIZE, Math.round((size * dice.between(5, 16)) / 10))),
    },
    { place: moved > 0.5 && moved <= 1 ? moved : 1 - dice.below(32) / 64 },
    {
      runs: dice.pick([
        [run(), ...runs.slice(-2)],
        runs.with(dice.below(runs.length), run()),
        runs.slice(-1),
      ]),
    },
  ];
  // Size and place matter most.
  const changed = { ...candidate, ...changes[dice.pick([0, 1, 2, 2, 3, 3, 3, 4])] };
  return dice.below(3) === 0 ? mutate(changed, bits, modes, dice) : changed;
}

/** Gives each count as a share of its budget, so that the modes can be compared. */
const SHARES = {
  ticks: (step: CountedStep): number => step.ticks / tickBudget(step.mode, step.symbols),
  ops: (step: CountedStep): number => step.ops / step.opsBudget,
};
const COUNTS = ["ticks", "ops"] as const;

export interface CostSearch {
  /** The sizes, in ascending order. The steps end between 2^(bits − 1) and 2^bits. */
  readonly bits: readonly number[];
  /** How many candidates are tried at each size. */
  readonly rounds: number;
  readonly modes?: readonly Mode[];
  readonly seed: number;
}

export type Worst = Record<(typeof COUNTS)[number], CountedStep>;

/** Gives for each size the worst step by either count. Every step on the way is judged. */
export function searchWorst(
  engine: Ticking,
  { bits: sizes, rounds, modes = MODES, seed }: CostSearch,
): Worst[] {
  const dice = new Dice(seed);
  const plainest: Candidate = { ...PLAINEST, mode: modes[0] };
  const best = { ticks: plainest, ops: plainest };
  return sizes.map((bits) => {
    const worst: Partial<Worst> = {};
    const tryOut = (candidate: Candidate): void => {
      for (const step of engine.leap(leapOf(candidate, bits))) {
        judged(step);
        for (const count of COUNTS) {
          const record = worst[count];
          if (record && SHARES[count](step) <= SHARES[count](record)) continue;
          worst[count] = step;
          best[count] = candidate;
        }
      }
    };
    for (const candidate of new Set([best.ticks, best.ops, ...modes.map((mode) => ({ ...plainest, mode }))]))
      tryOut(candidate);
    for (let round = 0; round < rounds; round++) tryOut(mutate(best[COUNTS[round % 2]], bits, modes, dice));
    return worst as Worst;
  });
}

export function checkWorst(engine: Ticking, search: CostSearch): Section {
  const slack = (share: number): string => `${(1 / share).toFixed(2)}×`;
  const rows = searchWorst(engine, search).map(({ ticks, ops }, index) => [
    `2^${search.bits[index]}`,
    ...[ticks.mode, ticks.ticks, tickBudget(ticks.mode, ticks.symbols), slack(SHARES.ticks(ticks))],
    ...[ops.mode, ops.ops, ops.opsBudget, slack(SHARES.ops(ops))],
  ]);
  return {
    title: `optimized: the steps nearest to their budgets, in ${search.rounds} rounds of search at each size`,
    rows: [["n", "mode", "ticks", "budget", "slack", "mode", "operations", "budget", "slack"], ...rows],
  };
}
