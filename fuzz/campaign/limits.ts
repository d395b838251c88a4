// This file says when a campaign ends, and which of its runs one shard makes.

import { OptionError } from "../../core/errors.js";
import { wholeNumber } from "../../core/options.js";

export interface Shard {
  /** From 1 to `count`. */
  readonly index: number;
  readonly count: number;
}

/** One bound is finite. `runs` and `steps` are those of all shards together; `seconds` holds for each. */
export interface Limits {
  readonly runs: number;
  readonly steps: number;
  readonly seconds: number;
  readonly shard: Shard;
}

export interface CampaignTally {
  runs: number;
  /** How many symbols were checked. */
  steps: number;
}

const BOUNDS = ["runs", "steps", "seconds"] as const;

export type CampaignBounds = { readonly [bound in (typeof BOUNDS)[number]]?: number };

const WHOLE: Shard = { index: 1, count: 1 };
const MILLISECONDS_PER_TURN = 50;

export function positiveSeconds(option: string, value: unknown): number {
  if (Number.isFinite(value) && (value as number) > 0) return value as number;
  throw new OptionError(`${option} must be a finite number of seconds above 0; got ${String(value)}`);
}

export function parseShard(text = "1/1"): Shard {
  const [, index, count] = (/^(\d{1,9})\/(\d{1,9})$/.exec(text) ?? []).map(Number);
  if (index >= 1 && index <= count) return { index, count };
  throw new OptionError(`shard must be I/N with I from 1 to N, such as 2/8; got ${JSON.stringify(text)}`);
}

export function resolveLimits(given: CampaignBounds, fallback: CampaignBounds, shard: Shard = WHOLE): Limits {
  const named = BOUNDS.filter((bound) => given[bound] !== undefined);
  if (named.length > 1) throw new OptionError(`give one bound only; got ${named.join(" and ")}`);
  const { runs, steps, seconds } = named.length === 0 ? fallback : given;
  const limits = {
    runs: runs === undefined ? Infinity : wholeNumber("runs", runs, 1),
    steps: steps === undefined ? Infinity : wholeNumber("steps", steps, 1),
    seconds: seconds === undefined ? Infinity : positiveSeconds("seconds", seconds),
    shard,
  };
  // A shard with nothing to do would pass while checking nothing.
  if (limits.runs < shard.index) {
    throw new OptionError(`shard ${shard.index}/${shard.count} gets none of ${runs} runs; give more runs`);
  }
  return limits;
}

/** Returns what the shard has to do, in runs and in steps. */
export function shareOf({ runs, steps, shard }: Limits): CampaignTally {
  return { runs: Math.floor((runs - shard.index) / shard.count) + 1, steps: Math.ceil(steps / shard.count) };
}

/** Returns a function to await between cases. Without a turn for the event loop, Ctrl-C would go unheard. */
export function takingTurns(): () => Promise<void> {
  let nextTurn = 0;
  return async () => {
    if (performance.now() < nextTurn) return;
    await new Promise((resume) => setTimeout(resume));
    nextTurn = performance.now() + MILLISECONDS_PER_TURN;
  };
}
