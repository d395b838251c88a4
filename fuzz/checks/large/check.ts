// This file checks one engine on one large case: a far position, a long text, or calls of its parts.

import type { LargeCase } from "../../cases/large/input.js";
import { checkFolded } from "../far/check.js";
import { crashOf } from "../rules.js";
import { Broken, type Violation } from "../violation.js";
import { checkCalls } from "./calls.js";
import { checkLong } from "./long.js";
import { type Greatest, type LargeMark, largeMarks } from "./marks.js";
import { Progress } from "./progress.js";

export interface LargeOutcome {
  readonly violation?: Violation;
  /** How many symbols were really fed. */
  readonly steps: number;
  readonly marks: readonly LargeMark[];
  readonly greatest: Greatest;
}

function watched(engine: string, check: (progress: Progress) => void): LargeOutcome {
  const progress = new Progress();
  let violation: Violation | undefined;
  try {
    check(progress);
  } catch (error) {
    violation = { step: progress.step, engine, ...(error instanceof Broken ? error.breach : crashOf(error)) };
  }
  const { fed: steps, greatest } = progress;
  return { steps, marks: largeMarks(greatest), greatest, ...(violation && { violation }) };
}

/**
 * Never throws for a fault in an engine: that is a violation of the rule `crash`.
 * Unless `isDeep`, only answers are checked, which shows whether a fault does harm.
 */
export function runLargeCase({ mode, guarantee, seed, input }: LargeCase, isDeep = true): LargeOutcome {
  const problem = { mode, guarantee, seed };
  switch (input.kind) {
    case "folded":
      return watched(input.engine, (progress) => checkFolded({ ...problem, input }, progress, isDeep));
    case "long":
      return watched(input.engine, (progress) => checkLong({ ...problem, input }, progress));
    case "calls":
      return watched("optimized", (progress) => checkCalls({ ...problem, input }, progress));
  }
}
