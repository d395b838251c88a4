// `npm run fuzz:exact [-- --only TEXT --cases N]`: plants each generated fault in `scan --exact`, and runs its
// fuzzer until a case fails. A fault may survive only for a reason in `survivors.ts`.

import { parseArgs } from "node:util";
import { withinSeconds } from "../../campaign/node-watchdog.js";
import { TIMED_OUT } from "../../campaign/watchdog.js";
import { isLongCase } from "../../cases/exact.js";
import { countFlag, ToolError } from "../tool.js";
import { bundleChecker, loadChecker, mutantsOf } from "./mutants.js";
import { reasonFor } from "./survivors.js";

const CASES = 400;
/** For each long case, so many short ones. */
const SHORT_FOR_LONG = 8;
/** Far more than a case takes, even on a busy machine. */
const SECONDS = { short: 3, long: 20 };

function seedsOf(isLong: boolean, count: number): number[] {
  const seeds: number[] = [];
  for (let seed = 1; seeds.length < count; seed++) if (isLongCase(seed) === isLong) seeds.push(seed);
  return seeds;
}

/** The rule that the first failing case breaks. */
function hunt(code: string, isLong: boolean, cases: number): string | undefined {
  try {
    const { fuzzExact } = loadChecker(code);
    for (const seed of seedsOf(isLong, isLong ? Math.floor(cases / SHORT_FOR_LONG) : cases)) {
      const outcome = withinSeconds(isLong ? SECONDS.long : SECONDS.short, () => fuzzExact(seed));
      if (outcome === TIMED_OUT) return "hang";
      if (outcome.violation) return outcome.violation.rule;
    }
  } catch (error) {
    if (error instanceof SyntaxError) throw error;
    return "crash";
  }
  return undefined;
}

export function exactTool(args: string[], print: (line: string) => void = console.log): boolean {
  const { values } = parseArgs({ args, options: { only: { type: "string" }, cases: { type: "string" } } });
  const cases = countFlag("--cases", values.cases, CASES);
  const code = bundleChecker();
  const mutants = mutantsOf(code).filter(({ name }) => name.includes(values.only ?? ""));
  if (mutants.length === 0) throw new ToolError("no fault has such a name");
  const broken = hunt(code, false, cases) ?? hunt(code, true, cases);
  if (broken) throw new ToolError(`with no fault, a case breaks the rule ${broken}`);
  const counts = new Map<string, number>();
  for (const { name, needsLongCases, code } of mutants) {
    const reason = reasonFor(name);
    // A fault that is known to be harmless would use up all its cases.
    const rule = hunt(code(), needsLongCases, reason ? cases / 25 : cases);
    const outcome = rule ? `caught by ${rule}` : (reason ?? "SURVIVED");
    if (!(rule || reason)) print(`SURVIVED ${name}`);
    counts.set(outcome, (counts.get(outcome) ?? 0) + 1);
  }
  print(`${mutants.length} faults`);
  for (const [outcome, count] of [...counts].sort()) print(`${String(count).padStart(5)} ${outcome}`);
  return !counts.has("SURVIVED");
}
