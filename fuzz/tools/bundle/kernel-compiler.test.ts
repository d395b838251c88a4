import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratchFolder } from "../testing/fixtures.js";
import { compileCounted } from "./kernel-compiler.js";
import { kernelCounts } from "./kernel-counts.js";
import { addCounters } from "./kernel-sites.js";

const SOURCE = `export function toy(n: i32): i32 {
  if (n > 0 && n < 9) return n > 5 ? 1 : 2;
  while (n > 99) n--;
  return 3;
}`;

test("a kernel counts its functions and both outcomes of each condition, and takes a planted fault", async () => {
  const folder = scratchFolder();
  const file = join(folder, "assembly/kernel.ts");
  mkdirSync(join(folder, "assembly"));
  writeFileSync(file, SOURCE);
  const { bytes, sites } = await compileCounted(folder, new Map([[file, SOURCE.replace("? 1", "? 7")]]), 0);
  const { toy } = new CountedInstance(new WebAssembly.Module(bytes)).exports;
  expect([toy(6), toy(10)]).toEqual([7, 3]);
  expect(sites.map((site, index) => `${kernelCounts[index] ?? 0} × ${site.split("kernel.ts:")[1]}`)).toEqual([
    "2 × 1 toy called",
    "1 × 2 false: n > 0 && n < 9",
    "1 × 2 true: n > 0 && n < 9",
    "0 × 2 false: n > 0",
    "2 × 2 true: n > 0",
    "0 × 2 false: n > 5",
    "1 × 2 true: n > 5",
    "1 × 3 false: n > 99",
    "0 × 3 true: n > 99",
  ]);
});

test("a switch, which has no counters, is refused", () => {
  expect(() => addCounters("function f(n: i32): void { switch (n) {} }", "f.ts", 0)).toThrow(
    /f.ts:1: a switch/,
  );
});
