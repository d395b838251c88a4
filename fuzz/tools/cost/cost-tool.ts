// Runs `npm run cost`, which counts the engines' work and memory from outside and holds them to their budgets.

import { parseArgs } from "node:util";
import { countFlag } from "../tool.js";
import { CHECK_NAMES, runCheck, SEARCH } from "./checks.js";
import { formatSection, Overrun } from "./report.js";
import type { CostSearch } from "./search.js";

/** The first overrun ends it: an engine that is far too slow would not get through the later checks. */
async function checkAll(search: CostSearch): Promise<boolean> {
  for (const check of CHECK_NAMES) {
    const result = await runCheck(check, new Map(), search);
    console.log(
      result instanceof Overrun ? `FAILED, ${result.rule}: ${result.message}` : formatSection(result),
    );
    if (result instanceof Overrun) return false;
  }
  console.log("Every step and all memory are within budget.");
  return true;
}

export function costTool(args: string[]): Promise<boolean> {
  const text = { type: "string" } as const;
  const { values } = parseArgs({
    args,
    options: { rounds: text, seed: text },
  });
  const rounds = countFlag("--rounds", values.rounds, SEARCH.rounds);
  return checkAll({ ...SEARCH, rounds, seed: countFlag("--seed", values.seed, SEARCH.seed) });
}
