// Runs `npm run fuzz -- enumerate`, which runs the deep check on every text of three small worlds.

import { parseArgs } from "node:util";
import { FAILURES_FOLDER } from "../../campaign/saved.js";
import { replay } from "../corpus.js";
import { reportFailure, shrunk } from "../report.js";
import { countFlag, cpuSeconds, ToolError } from "../tool.js";
import { allTexts, enumerate, periodicTexts } from "./worlds.js";

const DEFAULT_SIZES = { binary: 14, ternary: 9, edge: 2, half: 3, powers: 2 };
const MOST_SIZE = 64;

export async function enumerateTool(args: string[], run = replay): Promise<boolean> {
  const text = { type: "string" } as const;
  const { values } = parseArgs({
    args,
    options: { binary: text, ternary: text, edge: text, half: text, powers: text, failures: text },
  });
  const size = (name: keyof typeof DEFAULT_SIZES): number =>
    countFlag(`--${name}`, values[name], DEFAULT_SIZES[name], MOST_SIZE);
  const [binary, ternary] = [size("binary"), size("ternary")];
  const [edge, half, powers] = [size("edge"), size("half"), size("powers")];
  const worlds = [
    { name: `binary, up to ${binary} symbols`, world: allTexts(2, binary) },
    { name: `ternary, up to ${ternary} symbols`, world: allTexts(3, ternary) },
    {
      name: `u·(w·wᴿ)^k·v, |u| and |v| ≤ ${edge}, |w| ≤ ${half}, ${powers} values of k`,
      world: periodicTexts(edge, half, powers),
      mustBeDense: true,
    },
  ];

  for (const { name, world, mustBeDense } of worlds) {
    const started = cpuSeconds();
    const { cases, steps, denseMerges, failure } = enumerate(world, run);
    const time = (cpuSeconds() - started).toFixed(0);
    console.log(
      `${name}: ${cases} cases, ${steps} steps, ${denseMerges} with a dense merge, ${time} s of CPU`,
    );
    if (failure) {
      await reportFailure(await shrunk(failure, run), values.failures ?? FAILURES_FOLDER);
      return false;
    }
    if (mustBeDense && denseMerges < cases)
      throw new ToolError(`${cases - denseMerges} cases had no dense merge`);
  }
  return true;
}
