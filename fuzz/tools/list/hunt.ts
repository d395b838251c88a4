// What is run against each planted fault, cheapest first.

import { takeKernel } from "../../../scan/list/kernel.js";
import { withinSeconds } from "../../campaign/node-watchdog.js";
import { TIMED_OUT } from "../../campaign/watchdog.js";
import { fuzzList } from "../../checks/list/check.js";
import { checkWork } from "../../checks/list/work.js";
import type { Violation } from "../../checks/violation.js";

const SECONDS_A_CHECK = 20;
const WORK_SYMBOLS = 2 ** 13;
/** Most faults fall within so many cases, which take less time than the check of work. */
const EARLY_CASES = 20;

/** The first rule that is broken, if any. */
export function hunt(seed: number, cases: number): string | undefined {
  const checks = Array.from(
    { length: cases },
    (_, index) => (): Violation | undefined => fuzzList(seed + index).violation,
  );
  checks.splice(EARLY_CASES, 0, () => checkWork(WORK_SYMBOLS, takeKernel()));
  for (const check of checks) {
    try {
      const violation = withinSeconds(SECONDS_A_CHECK, check);
      if (violation) return violation === TIMED_OUT ? "hang" : violation.rule;
    } catch {
      return "crash";
    }
  }
  return undefined;
}
