// Prints how much the heap grows while each engine reads its text. It measures after garbage collection, which sees
// closures, module variables, strings and buffers alike. It runs in a process of its own, and its arguments are a
// build of the engines and the workloads.

import { getHeapSpaceStatistics } from "node:v8";
import type { Engine } from "../../../../core/engine.js";
import { familyText } from "../../../cases/families/index.js";
import type { Measures, Workload } from "./check.js";
import type * as Inside from "./inside.js";

const CHUNK = 4096;
const READINGS = 8;
const WARM_UP = 1 << 12;

/** Machine code is left out. WebAssembly memories are `external`, and shared buffers only `arrayBuffers`. */
function bytesAfterCollection(): number {
  (gc as () => void)();
  const { external, arrayBuffers } = process.memoryUsage();
  const spaces = getHeapSpaceStatistics().filter(({ space_name }) => !space_name.includes("code"));
  return spaces.reduce((sum, space) => sum + space.space_used_size, Math.max(external, arrayBuffers));
}

/** One reading may count up to a page of 256 KiB that is in fact free. None counts too little, so the least is taken. */
function bytesInUse(): number {
  return Math.min(...Array.from({ length: READINGS }, bytesAfterCollection));
}

/** Half the chunks go in whole and half by symbols. Each is a fresh copy, so that keeping it shows. */
function feed(engine: Engine, text: Uint32Array, end: number): void {
  while (engine.symbols < end) {
    const chunk = text.slice(engine.symbols, Math.min(end, engine.symbols + CHUNK));
    if (engine.symbols % (2 * CHUNK) === 0) engine.pushAll(chunk);
    else for (const symbol of chunk) engine.push(symbol);
    engine.longest();
    engine.suffix?.();
  }
}

const [build, request] = process.argv.slice(2);
// JSON has no Infinity.
const workloads: Workload[] = JSON.parse(request, (key, value) =>
  key === "top" ? (value ?? Infinity) : value,
);
const texts = workloads.map(({ family, symbols, mode }) => familyText(family, symbols, mode, 1));
/** Nothing is let go, so that no workload's garbage can hide what a later one keeps. */
const engines: Engine[] = [];

bytesInUse();
const unloaded = bytesInUse();
const { makeEngine }: typeof Inside = await import(build);

function run(index: number, symbols: number): Engine {
  const { name, mode, scheme } = workloads[index];
  const engine = makeEngine(name, { mode, scheme, seed: 1 });
  feed(engine, texts[index], symbols);
  return engine;
}

// The first steps leave compiled code and its records behind, whatever the engine keeps.
for (const index of workloads.keys()) run(index, WARM_UP);
const loaded = bytesInUse() - unloaded;
const retained = workloads.map(({ symbols }, index) => {
  const before = bytesInUse();
  engines.push(run(index, symbols));
  return { bytes: bytesInUse() - before, claimedWords: engines[index].wordsBudget() };
});
console.log(JSON.stringify({ loaded, retained } satisfies Measures));
