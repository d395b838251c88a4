// This file runs the TypeScript compiler, and ends the build if it reports an error.

import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

const require = createRequire(import.meta.url);
const manifest = require.resolve("typescript/package.json");
const COMPILER = join(dirname(manifest), require(manifest).bin.tsc);

/** @param {string[]} args */
export function tsc(...args) {
  const { status } = spawnSync(process.execPath, [COMPILER, ...args], { stdio: "inherit" });
  if (status !== 0) process.exit(status ?? 1);
}
