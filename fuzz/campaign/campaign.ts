// This file runs a campaign: it gives one case after another to its subject, keeps the totals, and shrinks the
// first failure. The cases may be generated, or come from the suite or from saved files.

import type { Case } from "../cases/case.js";
import { ALL_MARKS, type Greatest, nothingReached, raise } from "../checks/large/marks.js";
import type { Failure, ShrinkOptions, Subject } from "../subjects/subject.js";
import { type DrawSetup, drawCase } from "./draw.js";
import { type CampaignTally, type Limits, shareOf, takingTurns } from "./limits.js";
import { shrinkWith } from "./shrink.js";

export interface NamedCase {
  /** What reports call the case. */
  readonly name: string;
  readonly fuzzCase: Case;
}

export interface CaseResult {
  readonly name: string;
  readonly seconds: number;
  readonly failure?: Failure;
}

export interface CampaignOptions extends Pick<ShrinkOptions, "signal"> {
  /** How many seconds one case may take. */
  readonly timeout?: number;
  /** Without limits, the campaign runs until its cases are used up. */
  readonly limits?: Limits;
  /** Whether to run the remaining cases after a failure. */
  readonly keepGoing?: boolean;
  /** Whether to leave the first failure as it is, and not to shrink it. */
  readonly asGiven?: boolean;
  readonly onResult?: (result: CaseResult, tally: Readonly<CampaignTally>) => void;
}

export interface CampaignResult extends CampaignTally {
  /** For each mark, how many cases reached it. */
  readonly marks: Record<(typeof ALL_MARKS)[number], number>;
  readonly greatest: Greatest;
  readonly failures: (Failure & { readonly name: string })[];
}

/** Yields the cases of one shard, without end unless the limits bound the runs. */
export function* generatedCases(
  subjects: readonly Subject[],
  setup: DrawSetup,
  { runs, shard }: Limits,
): Generator<NamedCase> {
  for (let run = shard.index - 1; run < runs; run += shard.count) {
    yield { name: `run ${run + 1}`, fuzzCase: drawCase(subjects, run, setup) };
  }
}

export async function runCampaign(
  subjects: readonly Subject[],
  cases: Iterable<NamedCase>,
  { timeout, limits, keepGoing, asGiven, signal, onResult }: CampaignOptions,
): Promise<CampaignResult> {
  const marks = Object.fromEntries(ALL_MARKS.map((mark) => [mark, 0])) as CampaignResult["marks"];
  const result: CampaignResult = { runs: 0, steps: 0, marks, greatest: nothingReached(), failures: [] };
  const mostSteps = limits ? shareOf(limits).steps : Infinity;
  const deadline = performance.now() + 1000 * (limits?.seconds ?? Infinity);
  const giveTurn = takingTurns();

  for (const { name, fuzzCase } of cases) {
    const subject = subjects.find((candidate) => candidate.name === fuzzCase.subject) as Subject;
    const started = performance.now();
    const outcome = await subject.judge(fuzzCase, { seconds: timeout });
    if (outcome.isInterrupted) break;
    const seconds = (performance.now() - started) / 1000;

    result.runs++;
    result.steps += outcome.steps;
    for (const mark of outcome.marks ?? []) marks[mark]++;
    raise(result.greatest, outcome.greatest ?? {});

    const { violation, details } = outcome;
    let failure: Failure | undefined = violation && { fuzzCase, violation, details };
    if (failure && !asGiven && result.failures.length === 0) {
      failure = await shrinkWith(subject, failure, { seconds: timeout, signal });
    }
    if (failure) result.failures.push({ ...failure, name });
    onResult?.({ name, seconds, failure }, result);

    if (failure && (!keepGoing || outcome.isFatal)) break;
    await giveTurn();
    if (signal?.aborted || result.steps >= mostSteps || performance.now() >= deadline) break;
  }
  return result;
}
