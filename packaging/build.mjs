// This file runs the steps of `npm run build`. With --fresh it starts from an empty dist/ and leaves out source maps,
// as the package does not ship them.

import { rmSync } from "node:fs";
import { bundleCommand } from "./command.mjs";
import { buildCommonJs } from "./commonjs.mjs";
import { tsc } from "./tsc.mjs";

const isFresh = process.argv.includes("--fresh");
if (isFresh) rmSync("dist", { recursive: true, force: true });

// These two write source files that git ignores, so they come before the compiler.
await import("../scan/base/webassembly/build.mjs");
await import("../explain/page/build.mjs");
tsc("--sourceMap", String(!isFresh));
buildCommonJs();
await bundleCommand();
