// Which runs a campaign makes. Run i depends on the seed and on i alone, so shards need no coordination.

import { OptionError } from "../../core/errors.js";
import { wholeNumber } from "../../core/options.js";
import { Dice } from "../cases/families/dice.js";

export interface Shard {
  /** From 1 to `count`. */
  readonly index: number;
  readonly count: number;
}

/** One bound is finite. `runs` and `steps` are those of all shards together; `seconds` holds for each. */
export interface Plan {
  readonly runs: number;
  readonly steps: number;
  readonly seconds: number;
  readonly shard: Shard;
}

export interface Tally {
  runs: number;
  /** Symbols checked. */
  steps: number;
}

/** How a caller watches a campaign, and ends it early. */
export interface Watch {
  readonly signal?: AbortSignal;
  readonly onRun?: (tally: Readonly<Tally>) => void;
}

const BOUNDS = ["runs", "steps", "seconds"] as const;

export type Bounds = { readonly [bound in (typeof BOUNDS)[number]]?: number };

const WHOLE: Shard = { index: 1, count: 1 };
const MILLISECONDS_PER_TURN = 100;

export function positiveSeconds(option: string, value: unknown): number {
  if (Number.isFinite(value) && (value as number) > 0) return value as number;
  throw new OptionError(`${option} must be a finite number of seconds above 0; got ${String(value)}`);
}

export function parseShard(text = "1/1"): Shard {
  const [, index, count] = (/^(\d{1,9})\/(\d{1,9})$/.exec(text) ?? []).map(Number);
  if (index >= 1 && index <= count) return { index, count };
  throw new OptionError(`shard must be I/N with I from 1 to N, such as 2/8; got ${JSON.stringify(text)}`);
}

export function resolvePlan(given: Bounds, fallback: Bounds, shard: Shard = WHOLE): Plan {
  const named = BOUNDS.filter((bound) => given[bound] !== undefined);
  if (named.length > 1) throw new OptionError(`give one bound only; got ${named.join(" and ")}`);
  const { runs, steps, seconds } = named.length === 0 ? fallback : given;
  const plan = {
    runs: runs === undefined ? Infinity : wholeNumber("runs", runs, 1),
    steps: steps === undefined ? Infinity : wholeNumber("steps", steps, 1),
    seconds: seconds === undefined ? Infinity : positiveSeconds("seconds", seconds),
    shard,
  };
  // A shard with nothing to do would pass while checking nothing.
  if (plan.runs < shard.index) {
    throw new OptionError(`shard ${shard.index}/${shard.count} gets none of ${runs} runs; give more runs`);
  }
  return plan;
}

/** What the shard has to do, in runs and in steps. */
export function shareOf({ runs, steps, shard }: Plan): Tally {
  return { runs: Math.floor((runs - shard.index) / shard.count) + 1, steps: Math.ceil(steps / shard.count) };
}

/** Both numbers are mixed, so that neighbouring seeds share no runs. */
export function seedOfRun(seed: number, run: number): number {
  const dice = new Dice(seed);
  const high = dice.below(2 ** 20) * 2 ** 32;
  return high + new Dice(dice.below(2 ** 32) + new Dice(run).below(2 ** 32)).below(2 ** 32);
}

/**
 * The shard's runs, counted from 0, until the caller's `tally` or the clock meets the bound.
 * It gives the event loop a turn now and then, or Ctrl-C would go unheard.
 */
export async function* runsOf(plan: Plan, tally: Readonly<Tally>, watch: Watch): AsyncGenerator<number> {
  const { index, count } = plan.shard;
  const { steps } = shareOf(plan);
  const deadline = performance.now() + 1000 * plan.seconds;
  let nextTurn = 0;
  for (let run = index - 1; run < plan.runs && !watch.signal?.aborted; run += count) {
    yield run;
    watch.onRun?.(tally);
    if (tally.steps >= steps || performance.now() >= deadline) return;
    if (performance.now() >= nextTurn) {
      await new Promise((resume) => setTimeout(resume));
      nextTurn = performance.now() + MILLISECONDS_PER_TURN;
    }
  }
}
