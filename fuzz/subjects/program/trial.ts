// Holds a subject to the guarantee on text after text, and shrinks the first text that it fails.

import { fromCodePoints } from "../../../core/code-points.js";
import type { Problem } from "../../../core/options.js";
import { type Plan, runsOf, type Watch } from "../../campaign/plan.js";
import { plainLetters, type TextSetup, textOfRun } from "../../cases/texts.js";
import { type FuzzFailure, Judge } from "./judge.js";
import { shrinkFailure } from "./shrink-failure.js";
import type { Subject } from "./subject.js";

/**
 * @example
 * ```ts
 * import { type FuzzResult, fuzzAgainst } from "palstream";
 *
 * const result: FuzzResult = await fuzzAgainst(() => 1);
 * console.log(result.ok); // => false
 * ```
 */
export interface FuzzResult {
  readonly ok: boolean;
  /** Gives the same texts again. */
  readonly seed: number;
  /** How many texts were tried, and how many symbols they had. Shrinking is not counted. */
  readonly runs: number;
  readonly symbols: number;
  readonly failure?: FuzzFailure;
}

export interface TrialSetup extends Problem, TextSetup {}

export async function runTrial(
  subject: Subject,
  setup: TrialSetup,
  plan: Plan,
  watch: Watch = {},
): Promise<FuzzResult> {
  const judge = new Judge(subject, setup);
  const tally = { runs: 0, steps: 0 };
  let failure: FuzzFailure | undefined;
  for await (const run of runsOf(plan, tally, watch)) {
    const letters = textOfRun(run, setup);
    const found = await judge.tryText(fromCodePoints(letters));
    // An interrupted wait says nothing about the subject.
    if (watch.signal?.aborted && found?.kind !== "wrong") break;
    tally.runs++;
    tally.steps += letters.length;
    if (found) {
      failure = await shrinkFailure(found, judge, plainLetters(setup), watch.signal);
      break;
    }
  }
  return {
    ok: !failure,
    seed: setup.seed,
    runs: tally.runs,
    symbols: tally.steps,
    ...(failure && { failure }),
  };
}

/** A trial of this one text, which is not shrunk. */
export async function replayText(
  subject: Subject,
  letters: Uint32Array,
  problem: Problem,
  watch: Watch,
): Promise<FuzzResult> {
  const failure = await new Judge(subject, problem).tryText(fromCodePoints(letters));
  const { seed } = problem;
  if (watch.signal?.aborted) return { ok: true, seed, runs: 0, symbols: 0 };
  return { ok: !failure, seed, runs: 1, symbols: letters.length, ...(failure && { failure }) };
}
