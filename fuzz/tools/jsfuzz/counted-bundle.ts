// Bundles a target for jsfuzz, with a counter on each branch of the code under test. The bundle is an ES module, so
// jsfuzz adds no counters of its own, which would cost more than the code that they count.

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { bundle, toJavaScript } from "../bundle/bundle.js";
import type { Sources } from "../bundle/edits.js";
import { compileCounted } from "../bundle/kernel-compiler.js";
import { ToolError } from "../tool.js";
import { addBranchCounters, COUNTERS } from "./branch-counters.js";

export const TARGET_FILE = "target.cjs";
const HARNESS_FILE = "harness.mjs";

/** jsfuzz loads this. Trouble at load ends the process, as no input is to blame for it. */
const TARGET = `
const loading = import("./${HARNESS_FILE}").catch((error) => {
  console.log("Error: " + error.message);
  process.exit(2);
});
exports.fuzz = async (bytes) => (await loading).fuzz(bytes);
exports.admission = loading.then((harness) => harness.admits);
`;

export interface CountedBundle<Harness> {
  /** What each counter in the WebAssembly kernels stands for. */
  readonly kernelSites: readonly string[];
  /** Gives the entry's exports, in this process. */
  load(): Promise<Harness & { readonly kernelCounts: Record<number, number> }>;
}

/** Writes `TARGET_FILE` and what it needs into `folder`. */
export async function bundleTarget<Harness>(
  entry: string,
  folder: string,
  sources: Sources = new Map(),
): Promise<CountedBundle<Harness>> {
  const kernelSites: string[] = [];
  let branches = 0;
  let queue: Promise<unknown> = Promise.resolve();
  const kernel = async (kernelFolder: string): Promise<Buffer> => {
    // Kernels are compiled one at a time, as each numbers its counters on from the last.
    const compiling = queue.then(() => compileCounted(kernelFolder, sources, kernelSites.length));
    queue = compiling.then(({ sites }) => kernelSites.push(...sites), String);
    return (await compiling).bytes;
  };
  const rewrite = async (source: string) => addBranchCounters(await toJavaScript(source), () => branches++);
  const code = await bundle(
    ["fuzz/tools/bundle/kernel-counts.ts", entry],
    { sources, rewrite, kernel },
    { define: { "WebAssembly.Instance": "globalThis.CountedInstance" } },
  );
  if (branches === 0) throw new ToolError(`${entry} has no code under test to put counters in`);
  const prelude = `const ${COUNTERS} = new Float64Array(${branches});
(globalThis.__coverage__ ??= {}).subject = { s: {}, f: {}, b: { 0: ${COUNTERS} } };
const require = (await import("node:module")).createRequire(import.meta.url);
`;
  const harness = join(folder, HARNESS_FILE);
  writeFileSync(harness, prelude + code);
  writeFileSync(join(folder, TARGET_FILE), TARGET);
  return { kernelSites, load: () => import(pathToFileURL(harness).href) };
}
