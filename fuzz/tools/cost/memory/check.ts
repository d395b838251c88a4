// Holds the memory that an engine really retains to its budget.

import { execFile } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { bundle } from "../../bundle/bundle.js";
import { inScratchFolder, ToolError } from "../../tool.js";
import { byteBudget, FIXED_BYTES } from "../budgets.js";
import { Overrun, type Section } from "../report.js";
import { describeScheme, ofError, ofSize } from "../schemes.js";
import type { Setting } from "../ticks/count.js";

export interface Workload extends Setting {
  readonly name: "optimized" | "realtime";
  readonly family: string;
  readonly symbols: number;
}

export interface Measures {
  /** The bytes that stay in use after the engines are loaded and each has run for a moment. */
  readonly loaded: number;
  readonly retained: readonly { readonly bytes: number; readonly claimedWords: number }[];
}

/** The first texts are so long that a copy in two bits a symbol is over the budget. */
export const WORKLOADS: readonly Workload[] = [
  { name: "optimized", family: "random", mode: "dna", scheme: ofSize(12), symbols: 2 ** 21 },
  { name: "optimized", family: "random", mode: "any", scheme: ofError(2 ** 16 - 2), symbols: 2 ** 20 },
  { name: "optimized", family: "random", mode: "even", scheme: ofSize(402), symbols: 2 ** 20 },
  { name: "optimized", family: "random", mode: "even", scheme: ofError(14), symbols: 2 ** 18 },
  { name: "optimized", family: "broken", mode: "even", scheme: ofSize(12), symbols: 2 ** 17 },
  { name: "realtime", family: "random", mode: "dna", scheme: ofSize(402), symbols: 2 ** 22 },
  { name: "realtime", family: "run", mode: "any", scheme: ofError(1022), symbols: 2 ** 20 },
];

/** This covers the code, what the runtime records of it, and the kernel that small `realtime` engines share. */
const MOST_LOADED = 1_200_000;
/** This covers a kernel's scratch space and inboxes, and the copy of the state that an engine makes as it moves in. */
const KERNEL_BYTES = 8 * 2 ** 16;
const MOST_SECONDS = 300;
/** With one thread, collection has finished when it returns. Code that is thrown away would look like a saving. */
const FLAGS = ["--expose-gc", "--single-threaded", "--no-flush-bytecode"];

function measure(edited: ReadonlyMap<string, string>, workloads: readonly Workload[]): Promise<Measures> {
  return inScratchFolder(async (folder) => {
    const [engines, main] = [join(folder, "engines.mjs"), join(folder, "measure.mjs")];
    writeFileSync(main, await bundle(["fuzz/tools/cost/memory/measure.ts"]));
    writeFileSync(engines, await bundle(["fuzz/tools/cost/memory/inside.ts"], { sources: edited }));
    const args = [...FLAGS, main, pathToFileURL(engines).href, JSON.stringify(workloads)];
    const { stdout } = await promisify(execFile)(process.execPath, args, {
      timeout: 1000 * MOST_SECONDS,
    }).catch(({ killed, stderr }) => {
      if (killed) throw new ToolError(`measuring the memory took over ${MOST_SECONDS} s`);
      throw new Overrun(
        "memory",
        `the engine did not last: ${/^.*Error\b.*/im.exec(stderr)?.[0] ?? "it died"}`,
      );
    });
    return JSON.parse(stdout);
  });
}

export async function checkMemory(
  edited: ReadonlyMap<string, string>,
  workloads = WORKLOADS,
): Promise<Section> {
  const { loaded, retained } = await measure(edited, workloads);
  const rows = workloads.map((workload, index): readonly [what: string, bytes: number, budget: number] => {
    const { name, family, mode, scheme, symbols } = workload;
    const { bytes, claimedWords } = retained[index];
    const budget =
      name === "optimized" ? byteBudget(workload, symbols) : 8 * claimedWords + KERNEL_BYTES + FIXED_BYTES;
    return [
      `${name}, ${family}, ${mode}, ${describeScheme(scheme)}, to 2^${Math.log2(symbols)}`,
      bytes,
      budget,
    ];
  });
  rows.push(["the engines' modules", loaded, MOST_LOADED]);
  for (const [what, bytes, budget] of rows) {
    if (bytes > budget)
      throw new Overrun("memory", `${bytes} bytes are retained (${what}), and ${budget} may be`);
  }
  return { title: "bytes retained", rows: [["", "bytes", "budget"], ...rows] };
}
