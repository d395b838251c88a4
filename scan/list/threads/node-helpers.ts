// This file starts the threads that help with the sieve. Every list in the process shares them, and they never keep it
// alive. In a browser, helpers.ts takes this file's place.

import { createRequire } from "node:module";
import { MEMORY_BYTES } from "../constants.js";
import { KERNEL_BYTES } from "../kernel-bytes.js";
import { type Helper, runJob } from "./job.js";

/** It is text and not a file, so that it survives any bundler. */
const PROGRAM = `
const { parentPort, workerData } = require("node:worker_threads");
const kernel = new WebAssembly.Instance(new WebAssembly.Module(workerData)).exports;
kernel.memory.grow(${Math.ceil(MEMORY_BYTES / 2 ** 16)});
const runJob = ${runJob};
parentPort.on("message", (job) => runJob(kernel, job));
`;

const helpers: Helper[] = [];

function startHelper(): Helper {
  // Loading this module takes time, which a run without helpers should not pay.
  const { Worker }: typeof import("node:worker_threads") = createRequire(process.execPath)(
    "node:worker_threads",
  );
  const options = { eval: true, execArgv: [], env: {}, workerData: KERNEL_BYTES };
  const worker = new Worker(PROGRAM, { ...options, resourceLimits: { maxYoungGenerationSizeMb: 1 } });
  // The main thread does whatever a helper leaves undone, so its failure needs no report.
  worker.on("error", () => {}).unref();
  return (job) => worker.postMessage(job);
}

/** There are fewer if the system refuses to start a thread. */
export function openHelpers(count: number): Helper[] {
  try {
    while (helpers.length < count) helpers.push(startHelper());
  } catch {}
  return helpers.slice(0, count);
}
