// This file runs a check of palstream's own code, and turns a crash or a hang into a violation.

import { withinSeconds } from "../campaign/node-watchdog.js";
import { TIMED_OUT } from "../campaign/watchdog.js";
import { crashOf, explained } from "../checks/rules.js";
import type { Breach } from "../checks/violation.js";
import type { Outcome } from "./subject.js";

/** This is far more than any case needs. */
const DEFAULT_SECONDS = 120;

interface Guard {
  /** Who is blamed, and at which step, since the check cannot say how far it got. */
  readonly engine: string;
  readonly step: number;
  readonly seconds: number | undefined;
}

export function guarded({ engine, step, seconds = DEFAULT_SECONDS }: Guard, check: () => Outcome): Outcome {
  const failed = (breach: Breach): Outcome => ({
    steps: 0,
    violation: explained({ step, engine, ...breach }),
  });
  try {
    const outcome = seconds === Infinity ? check() : withinSeconds(seconds, check);
    if (outcome === TIMED_OUT)
      return failed({ rule: "hang", expected: `a result within ${seconds} s`, found: "none" });
    return outcome.violation ? { ...outcome, violation: explained(outcome.violation) } : outcome;
  } catch (error) {
    return failed(crashOf(error));
  }
}
