// This file holds the stages of `npm run prove` that concern the translated TypeScript.

import { withCopy } from "../build.js";
import { collidingCases, corpusCases, textCases } from "../cases.js";
import type { ProveOptions } from "../options.js";
import { ProofError } from "../shell.js";
import { functionCalls, referenceCalls } from "./calls.js";
import { compileTranslation, requireSameResults } from "./compare.js";
import { type CodeFault, generatedFaults, judge, listedFaults, type Verdict } from "./faults.js";

/** The translation works with exact fractions, and takes some milliseconds for each symbol. */
const LONGEST_TEXT = 100;

export function compareTranslation({ shell, corpus, seed, report }: ProveOptions): void {
  compileTranslation(shell);
  const cases = [
    ...corpusCases(corpus, LONGEST_TEXT),
    ...textCases(seed, 18, LONGEST_TEXT),
    ...collidingCases(seed, 4, LONGEST_TEXT),
  ];
  const steps = requireSameResults(
    shell,
    cases.flatMap((example) => referenceCalls(example, seed)),
  );
  const calls = requireSameResults(shell, functionCalls(seed, 100));
  report(
    `The translation has the reference engine's whole state after ${steps} calls, and the code's results in ${calls} more.`,
  );
}

function verdictOn({ build, shell, read }: ProveOptions, fault: CodeFault): Verdict {
  return withCopy(build, shell, (copy) => judge(copy, read, fault));
}

export function plantListedFaults(stage: ProveOptions): void {
  for (const fault of listedFaults(stage.read)) {
    const verdict = verdictOn(stage, fault);
    if (verdict !== "fails a proof") throw new ProofError(`in ${fault.path}, ${fault.name} ${verdict}`);
    stage.report(`In ${fault.path}, ${fault.name} fails a proof.`);
  }
}

/** A survivor is no failure in itself, since a fault can leave every result and every cost within the theorems. */
export function plantGeneratedFaults(stage: ProveOptions, count: number): void {
  const all = generatedFaults(stage.read, stage.seed);
  const counts: Record<Verdict, number> = {
    "fails a proof": 0,
    "makes a proof run out of time": 0,
    "is refused by the translator": 0,
    survives: 0,
  };
  for (const fault of all.slice(0, count)) {
    const verdict = verdictOn(stage, fault);
    counts[verdict]++;
    stage.report(`${fault.name}: it ${verdict}.`);
  }
  const [failing, slow, refused, surviving] = Object.values(counts);
  stage.report(
    `Of ${failing + slow + refused + surviving} faults drawn from ${all.length}, ${failing} fail a proof, ` +
      `${slow} make one run out of time, ${refused} are refused by the translator, and ${surviving} survive.`,
  );
}
