// This file shrinks a failing case. fast-check runs the search, and an arbitrary says what to try. That is usually
// made from the subject's passes.

import * as fc from "fast-check-pinned";
import type { Case, Input } from "../cases/case.js";
import { type Pass, withPasses } from "../cases/smaller/passes.js";
import type { Failure, ShrinkOptions, Subject } from "../subjects/subject.js";
import { takingTurns } from "./limits.js";

const MOST_SECONDS = 20;
const MOST_ATTEMPTS = 1000;

/** Two cases with the same hash count as one. A collision only loses one attempt. */
function hashOf({ seed, input }: Case): number {
  let hash = 0;
  const add = (number: number): void => {
    hash = (hash * 1_000_003 + number + 1) % 8_589_934_583;
  };
  const outline = JSON.stringify([seed, input], (_, value) => {
    if (!ArrayBuffer.isView(value)) return value;
    for (const symbol of value as Uint32Array) add(symbol);
    return (value as Uint32Array).length;
  });
  for (let at = 0; at < outline.length; at++) add(outline.charCodeAt(at));
  return hash;
}

/** Either passes, or an arbitrary that is able to shrink the case. */
type Smaller<Kind extends Input> = readonly Pass<Case<Kind>>[] | fc.Arbitrary<Case<Kind>>;

/** Returns the failure of the smallest case that it finds. `attempt` gives a case's failure, if it has one. */
export async function shrink<Kind extends Input>(
  first: Failure<Kind>,
  smaller: Smaller<Kind>,
  attempt: (fuzzCase: Case<Kind>) => Promise<Failure<Kind> | undefined>,
  isOver: () => boolean,
): Promise<Failure<Kind>> {
  let smallest = first;
  // In a periodic text, one cut after another gives the same case.
  const tried = new Set<number>();
  const giveTurn = takingTurns();
  const holds = async (fuzzCase: Case<Kind>): Promise<boolean> => {
    await giveTurn();
    if (tried.size === tried.add(hashOf(fuzzCase)).size) return true;
    const failure = fuzzCase === first.fuzzCase ? first : isOver() ? undefined : await attempt(fuzzCase);
    smallest = failure ?? smallest;
    return failure === undefined;
  };
  const cases =
    "generate" in smaller
      ? smaller
      : withPasses(fc, fc.constant(first.fuzzCase), { passes: smaller, accepts: () => true, isOver });
  // fast-check would take an error of the fuzzer's own for a failure of the case.
  const errors: unknown[] = [];
  const property = fc.asyncProperty(cases, (fuzzCase) =>
    holds(fuzzCase).catch((error) => errors.push(error) > 0),
  );
  await fc.check(property, { examples: [[first.fuzzCase]], numRuns: 1, seed: 0 });
  if (errors.length > 0) throw errors[0];
  return smallest;
}

export function shrinkingDeadline(): number {
  return performance.now() + 1000 * MOST_SECONDS;
}

/** Shrinks for as long as the same rule breaks. */
export async function shrinkSameRule<Kind extends Input>(
  subject: Subject<Kind>,
  first: Failure<Kind>,
  { signal, deadline = shrinkingDeadline(), ...options }: ShrinkOptions,
  smaller: Smaller<Kind> = subject.passes(first),
): Promise<Failure<Kind>> {
  // Each attempt at a hang would cost the whole timeout.
  if (first.violation.rule === "hang") return first;
  let attempts = 0;
  const attempt = async (fuzzCase: Case<Kind>): Promise<Failure<Kind> | undefined> => {
    attempts++;
    const { violation } = await subject.judge(fuzzCase, options);
    return violation?.rule === first.violation.rule ? { fuzzCase, violation } : undefined;
  };
  const isOver = (): boolean =>
    attempts >= MOST_ATTEMPTS || performance.now() > deadline || !!signal?.aborted;
  return shrink(first, smaller, attempt, isOver);
}

export function shrinkWith(subject: Subject, failure: Failure, options: ShrinkOptions): Promise<Failure> {
  return subject.shrink?.(failure, options) ?? shrinkSameRule(subject, failure, options);
}
