// `npm run fuzz:list`: small cases, the work on repeats, and cases of real size. With `--faults`, it measures the
// first two instead: it plants one in every N generated faults, and names those that pass.

import { parseArgs } from "node:util";
import { takeKernel } from "../../../scan/list/kernel.js";
import { fuzzList } from "../../checks/list/check.js";
import { realCases } from "../../checks/list/real-sizes.js";
import { checkWork } from "../../checks/list/work.js";
import type { Violation } from "../../checks/violation.js";
import { bundleTarget } from "../bundle/bundle.js";
import { countFlag, describeViolation, inScratchFolder, ToolError } from "../tool.js";
import { type Fault, generateFaults } from "./faults.js";
import type { hunt } from "./hunt.js";

const WORK_SYMBOLS = 2 ** 18;
/** Some faults change only the speed, or nothing. */
const LEAST_SHARE_CAUGHT = 0.8;

function holds(name: string, violation: Violation | undefined): boolean {
  console.log(`${name}: ${violation ? describeViolation(violation) : "ok"}`);
  return violation === undefined;
}

function checkAll(seed: number, cases: number): boolean {
  for (let index = 0; index < cases; index++) {
    const { violation } = fuzzList(seed + index);
    if (violation) return holds(`the case of seed ${seed + index}`, violation);
  }
  console.log(`${cases} cases from seed ${seed}: ok`);
  const kernel = takeKernel();
  if (!holds("the work on repeats", checkWork(WORK_SYMBOLS, kernel))) return false;
  for (const [name, { violation }] of realCases(seed, kernel)) if (!holds(name, violation)) return false;
  return true;
}

function ruleBrokenBy(faults: readonly Fault[], seed: number, cases: number): Promise<string | undefined> {
  return inScratchFolder(async (folder) => {
    const { load } = await bundleTarget<{ hunt: typeof hunt }>("fuzz/tools/list/hunt.ts", folder, faults);
    return (await load()).hunt(seed, cases);
  });
}

async function tryFaults(faults: readonly Fault[], seed: number, cases: number): Promise<boolean> {
  if (faults.length === 0) throw new ToolError("no fault was chosen");
  if (await ruleBrokenBy([], seed, cases)) throw new ToolError("the checks fail with no fault planted");
  let caught = 0;
  for (const fault of faults) {
    const rule = await ruleBrokenBy([fault], seed, cases);
    console.log(`${(rule ?? "PASSED").padEnd(8)}${fault.name}`);
    if (rule) caught++;
  }
  console.log(`${caught} of ${faults.length} faults caught`);
  return caught >= LEAST_SHARE_CAUGHT * faults.length;
}

export async function listTool(args: string[]): Promise<boolean> {
  const text = { type: "string" } as const;
  const { values } = parseArgs({ args, options: { seed: text, cases: text, faults: text, only: text } });
  const seed = countFlag("--seed", values.seed, 1, 2 ** 32);
  if (values.faults === undefined) return checkAll(seed, countFlag("--cases", values.cases, 3000));
  const every = countFlag("--faults", values.faults, 1);
  const parts = (values.only ?? "").split("|");
  const chosen = generateFaults().filter(
    ({ name }, index) => index % every === seed % every && parts.some((part) => name.includes(part)),
  );
  return tryFaults(chosen, seed, countFlag("--cases", values.cases, 300));
}
