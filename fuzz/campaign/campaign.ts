// `palstream fuzz` on palstream's own engines: case after case, up to the first violation.

import {
  type CampaignCase,
  type CaseOutcome,
  type CaseSetup,
  caseOfRun,
  runAnyCase,
} from "../cases/cases.js";
import { ALL_MARKS, type Greatest, nothingReached, raise } from "../checks/large/marks.js";
import type { Violation } from "../checks/violation.js";
import { withinSeconds } from "./node-watchdog.js";
import { type Plan, runsOf, type Tally, type Watch } from "./plan.js";
import { shrinkFailure } from "./shrink.js";
import { shrinkProgram, textOfProgram } from "./shrink-large.js";
import { TIMED_OUT } from "./watchdog.js";

export interface CampaignSetup extends CaseSetup {
  /** How many seconds one case may take. By default, far more than any of its kind needs. */
  readonly timeout?: number;
}

interface Failure {
  readonly fuzzCase: CampaignCase;
  readonly violation: Violation;
}

export interface CampaignResult extends Tally {
  /** For each mark, how many runs hit it. */
  readonly marks: Record<(typeof ALL_MARKS)[number], number>;
  readonly greatest: Greatest;
  readonly failure?: Failure;
}

const SHRINK_SECONDS = 20;
const TIMEOUT = 120;
/** A walk takes milliseconds, and its hang should be found within a minute's campaign. */
const WALK_TIMEOUT = 20;
/** A program that shrinks to so few symbols is saved as a text, if that fails too. */
const SHORT_SYMBOLS = 2 ** 12;

/** An engine that never returns is a violation of the rule `hang`, placed at the end of the text. */
function checkCase(fuzzCase: CampaignCase, timeout?: number): CaseOutcome {
  const { program, text } = fuzzCase;
  const seconds = timeout ?? (program?.kind === "walk" || program?.kind === "calls" ? WALK_TIMEOUT : TIMEOUT);
  const outcome = withinSeconds(seconds, () => runAnyCase(fuzzCase));
  if (outcome !== TIMED_OUT) return outcome;
  const breach = { rule: "hang", expected: `a result within ${seconds} s`, found: "none" };
  const step = program?.kind === "walk" ? program.to : text.length;
  return { steps: 0, marks: [], violation: { step, engine: "an engine", ...breach } };
}

function shrunk({ fuzzCase, violation }: Failure, timeout?: number): Failure {
  // Each attempt at a hang would cost the whole timeout.
  if (violation.rule === "hang") return { fuzzCase, violation };
  const { program, mode, withReference } = fuzzCase;
  const deadline = performance.now() + 1000 * SHRINK_SECONDS;
  const judge = (candidate: CampaignCase): Violation | undefined =>
    performance.now() < deadline ? checkCase(candidate, timeout).violation : undefined;
  if (!program) {
    const smallest = shrinkFailure({ fuzzCase, violation }, (next) => judge({ ...next, withReference }));
    return { ...smallest, fuzzCase: { ...smallest.fuzzCase, withReference } };
  }
  const smallest = shrinkProgram({ program, violation }, mode, (next) =>
    judge({ ...fuzzCase, program: next }),
  );
  const text = textOfProgram(smallest.program, mode, SHORT_SYMBOLS);
  const asText = text && { ...fuzzCase, program: undefined, text };
  const ofText = asText && judge(asText);
  if (asText && ofText) return shrunk({ fuzzCase: asText, violation: ofText }, timeout);
  return { fuzzCase: { ...fuzzCase, program: smallest.program }, violation: smallest.violation };
}

function emptyResult(): CampaignResult {
  const marks = Object.fromEntries(ALL_MARKS.map((mark) => [mark, 0])) as CampaignResult["marks"];
  return { runs: 0, steps: 0, marks, greatest: nothingReached() };
}

/** Checks the case and counts it in `result`. */
function count(
  fuzzCase: CampaignCase,
  timeout: number | undefined,
  result: CampaignResult,
): Violation | undefined {
  const { steps, marks, violation, greatest = { position: steps } } = checkCase(fuzzCase, timeout);
  result.runs++;
  result.steps += steps;
  for (const mark of marks) result.marks[mark]++;
  raise(result.greatest, greatest);
  return violation;
}

export async function runCampaign(
  setup: CampaignSetup,
  plan: Plan,
  watch: Watch = {},
): Promise<CampaignResult> {
  const result = emptyResult();
  for await (const run of runsOf(plan, result, watch)) {
    const fuzzCase = caseOfRun(run, setup);
    const violation = count(fuzzCase, setup.timeout, result);
    if (violation) return { ...result, failure: shrunk({ fuzzCase, violation }, setup.timeout) };
  }
  return result;
}

/** A campaign of this one case, which is not shrunk. */
export function replayCase(fuzzCase: CampaignCase, timeout?: number): CampaignResult {
  const result = emptyResult();
  const violation = count(fuzzCase, timeout, result);
  return violation ? { ...result, failure: { fuzzCase, violation } } : result;
}
