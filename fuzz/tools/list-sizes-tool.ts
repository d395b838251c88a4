// Runs `npm run fuzz -- list-sizes`. It runs the checks of `list` that take too long for a campaign: its work
// on long repeats, and cases with windows and arms of the real sizes.

import { parseArgs } from "node:util";
import { realCases } from "../checks/list/real-sizes.js";
import { checkWork } from "../checks/list/work.js";
import type { Violation } from "../checks/violation.js";
import { countFlag, describeViolation } from "./tool.js";

const WORK_SYMBOLS = 2 ** 18;

function holds(name: string, violation: Violation | undefined): boolean {
  console.log(`${name}: ${violation ? describeViolation(violation) : "ok"}`);
  return violation === undefined;
}

export function listSizesTool(args: string[]): boolean {
  const { values } = parseArgs({ args, options: { seed: { type: "string" } } });
  const seed = countFlag("--seed", values.seed, 1, 2 ** 32);
  if (!holds("the work on repeats", checkWork(WORK_SYMBOLS))) return false;
  for (const [name, { violation }] of realCases(seed)) if (!holds(name, violation)) return false;
  return true;
}
