// Runs jsfuzz once, with a time limit and a seed, neither of which it has by itself. jsfuzz also exits 0 when its
// target is missing, throws at load or is not instrumented, so each of those is made an error here.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { ToolError } from "../tool.js";
import { TARGET_FILE } from "./counted-bundle.js";

const JSFUZZ = createRequire(import.meta.url).resolve("jsfuzz/build/src/fuzzer.js");
export const MOST_SEED = 2 ** 31 - 1;
const CRASH_FILE = "crash";
const INPUT_FOLDER = "inputs";
const SECONDS_TO_A_HANG = 30;
/** jsfuzz prints this for a file that it cannot instrument, and goes on blind. */
const BLIND = "Transformation error";
const SIGNALS = ["SIGINT", "SIGTERM"] as const;

const MOST_MEGABYTES = 2048;

/** Starts jsfuzz as its own command does, but lets the target turn down mutants before they are run. */
const DRIVER = `
const { Fuzzer } = require(${JSON.stringify(JSFUZZ)});
const fuzzer = new Fuzzer("${TARGET_FILE}", ["${INPUT_FOLDER}"], "${CRASH_FILE}", ${MOST_MEGABYTES}, ${SECONDS_TO_A_HANG});
const { corpus } = fuzzer;
const generate = corpus.generateInput.bind(corpus);
Promise.resolve(require("./${TARGET_FILE}").admission).then((admits = () => true) => {
  corpus.generateInput = () => {
    for (;;) {
      const isGiven = corpus.seedLength > 0;
      const input = generate();
      if (isGiven || admits(input)) return input;
    }
  };
  fuzzer.start();
});
`;

export interface RunPlan {
  /** Holds `TARGET_FILE`. It is the working folder, as jsfuzz takes only a relative path. */
  readonly folder: string;
  readonly seconds: number;
  /** Fixes the mutations. From 1 to `MOST_SEED`. */
  readonly seed: number;
  readonly inputs?: readonly Uint8Array[];
}

export interface JsfuzzRun {
  /** How many inputs were run and how many counters they reached, as jsfuzz last printed. */
  readonly inputs: number;
  readonly counters: number;
  readonly seconds: number;
  /** Whether Ctrl-C ended it before its time. */
  readonly wasInterrupted: boolean;
  /** The input on which the target threw or hung, and the error's first line. */
  readonly crash?: { readonly input: Buffer; readonly cause: string };
}

type Ending = "by itself" | "stopped" | "interrupted";

async function runUntilTime({ folder, seconds, seed }: RunPlan): Promise<{ output: string; ending: Ending }> {
  const child = spawn(process.execPath, [`--random-seed=${seed}`, "--eval", DRIVER], {
    cwd: folder,
    detached: true,
    stdio: ["ignore", "pipe", "pipe"],
  });
  let output = "";
  let ending: Ending = "by itself";
  // jsfuzz ignores SIGINT and forks a worker, so its whole process group is killed.
  const stop = (how: Ending): void => {
    if (child.exitCode !== null || child.signalCode !== null || ending !== "by itself") return;
    ending = how;
    process.kill(-(child.pid as number), "SIGKILL");
  };
  const interrupt = (): void => stop("interrupted");
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding("utf8").on("data", (text: string) => {
      output += text;
      if (text.includes(BLIND)) stop("stopped");
    });
  }
  const timer = setTimeout(stop, Math.min(1000 * seconds, 2 ** 31 - 1), "stopped");
  for (const signal of SIGNALS) process.on(signal, interrupt);
  await once(child, "close");
  clearTimeout(timer);
  for (const signal of SIGNALS) process.off(signal, interrupt);
  return { output, ending };
}

export async function runJsfuzz(plan: RunPlan): Promise<JsfuzzRun> {
  const { folder, inputs = [] } = plan;
  mkdirSync(join(folder, INPUT_FOLDER));
  for (const [index, input] of inputs.entries()) writeFileSync(join(folder, INPUT_FOLDER, `${index}`), input);

  const started = performance.now();
  const { output, ending } = await runUntilTime(plan);
  const [, done = 0, counters = 0] = [...output.matchAll(/^#(\d+) \w+ +cov: (\d+) /gm)].at(-1) ?? [];
  const run = {
    inputs: Number(done),
    counters: Number(counters),
    seconds: (performance.now() - started) / 1000,
    wasInterrupted: ending === "interrupted",
  };

  if (output.includes(BLIND)) throw new ToolError("jsfuzz could not instrument the target");
  const cause = /^\w*Error\b.*/m.exec(output)?.[0];
  if (existsSync(join(folder, CRASH_FILE))) {
    return {
      ...run,
      crash: { input: readFileSync(join(folder, CRASH_FILE)), cause: cause ?? "it hung or died" },
    };
  }
  if (ending === "by itself") throw new ToolError(`jsfuzz stopped by itself: ${cause ?? "it gave no cause"}`);
  if (run.inputs === 0) throw new ToolError("jsfuzz reported no input run; give it more time");
  return run;
}
