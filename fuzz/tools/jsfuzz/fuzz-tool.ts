// Runs `npm run fuzz`. It runs jsfuzz on the engines and updates their corpus, and then runs it on the readers.

import { createHash, randomInt } from "node:crypto";
import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { oneOf } from "../../../core/options.js";
import { FAILURES_FOLDER } from "../../campaign/saved.js";
import { CORPUS_FOLDER, entryOfInput, inputOf, minimise, readCorpus, writeCorpus } from "../corpus.js";
import { reportFailure, shrunk } from "../report.js";
import { countFlag, inScratchFolder, ToolError } from "../tool.js";
import { bundleTarget } from "./counted-bundle.js";
import { type JsfuzzRun, MOST_SEED, runJsfuzz } from "./runner.js";
import { ENGINES_TARGET, readFinds, readReport, STORED_FOLDER } from "./target.js";

const READERS_TARGET = "fuzz/tools/jsfuzz/readers-target.ts";

interface ReadersHarness {
  fuzz(bytes: Buffer): void | Promise<void>;
  readonly SEEDS?: readonly Uint8Array[];
}

interface FuzzSettings {
  readonly folder: string;
  readonly seconds: number;
  readonly seed: number;
  readonly corpus: string;
  readonly failures: string;
}

async function fuzzEngines(plan: FuzzSettings): Promise<JsfuzzRun> {
  const { folder, corpus, failures } = plan;
  const stored = readCorpus(corpus);
  await bundleTarget(ENGINES_TARGET, folder);
  if (stored.length > 0) cpSync(corpus, join(folder, STORED_FOLDER), { recursive: true });
  const run = await runJsfuzz({ ...plan, inputs: stored.flatMap((entry) => inputOf(entry) ?? []) });
  const report = readReport(folder);
  if (report) await reportFailure(await shrunk({ ...report.entry, violation: report.violation }), failures);
  // A case that hangs is saved as it is: shrinking it here would hang too.
  else if (run.crash)
    await reportFailure({ ...entryOfInput(run.crash.input), note: run.crash.cause }, failures);
  else {
    const finds = readFinds(folder);
    if (!finds) throw new ToolError("the time ran out while the corpus was replayed; give it more");
    const kept = minimise(finds);
    await writeCorpus(corpus, kept);
    const symbols = kept.reduce((sum, { fuzzCase }) => sum + fuzzCase.input.text.length, 0);
    console.log(`${corpus}: ${kept.length} entries (${stored.length} before), ${symbols} symbols`);
  }
  return run;
}

async function loadReaders(folder: string): Promise<ReadersHarness> {
  return (await bundleTarget<ReadersHarness>(READERS_TARGET, folder)).load();
}

async function fuzzReaders(plan: FuzzSettings): Promise<JsfuzzRun> {
  const run = await runJsfuzz({ ...plan, inputs: (await loadReaders(plan.folder)).SEEDS });
  if (!run.crash) return run;
  const { input, cause } = run.crash;
  const file = join(
    plan.failures,
    `readers-${createHash("sha256").update(input).digest("hex").slice(0, 12)}`,
  );
  mkdirSync(plan.failures, { recursive: true });
  writeFileSync(file, input);
  console.log(`FAILED: ${cause}\nreplay: npm run fuzz -- --replay-readers ${file}`);
  return run;
}

async function replayReaders(file: string, folder: string): Promise<boolean> {
  if (!existsSync(file)) throw new ToolError(`${file} does not exist`);
  const { fuzz } = await loadReaders(folder);
  try {
    await fuzz(readFileSync(file));
  } catch (error) {
    console.log(`FAILED: ${error}`);
    return false;
  }
  console.log(`${file} passes`);
  return true;
}

const TARGETS = { engines: fuzzEngines, readers: fuzzReaders };
const TARGET_NAMES = Object.keys(TARGETS) as (keyof typeof TARGETS)[];

export async function fuzzTool(args: string[]): Promise<boolean> {
  const text = { type: "string" } as const;
  const { values } = parseArgs({
    args,
    options: {
      target: text,
      seconds: text,
      seed: text,
      corpus: text,
      failures: text,
      "replay-readers": text,
    },
  });
  const { target, corpus = CORPUS_FOLDER, failures = FAILURES_FOLDER, "replay-readers": saved } = values;
  if (saved !== undefined) return inScratchFolder((folder) => replayReaders(saved, folder));
  const seconds = countFlag("--seconds", values.seconds, 60);
  const seed = countFlag("--seed", values.seed, randomInt(1, MOST_SEED), MOST_SEED);

  for (const name of target === undefined ? TARGET_NAMES : [oneOf("--target", target, TARGET_NAMES)]) {
    console.log(`${name}: fuzzing for ${seconds} s with --seed ${seed}`);
    const run = await inScratchFolder((folder) => TARGETS[name]({ folder, seconds, seed, corpus, failures }));
    if (run.crash) return false;
    console.log(`${name}: ${run.inputs} inputs, ${run.counters} counters reached, no failure`);
    if (run.wasInterrupted) break;
  }
  return true;
}
