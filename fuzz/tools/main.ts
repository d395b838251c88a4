// Runs `npm run fuzz`. It runs the coverage-guided fuzzer, unless its first word names another tool.

import { coverageTool } from "./coverage/coverage-tool.js";
import { vectorsTool } from "./coverage/vectors-tool.js";
import { enumerateTool } from "./enumerate/enumerate-tool.js";
import { fuzzTool } from "./jsfuzz/fuzz-tool.js";
import { listSizesTool } from "./list-sizes-tool.js";
import { runTool } from "./tool.js";

const SUBCOMMANDS = new Map<string, (args: string[]) => boolean | Promise<boolean>>([
  ["coverage", coverageTool],
  ["enumerate", enumerateTool],
  ["list-sizes", listSizesTool],
  ["vectors", vectorsTool],
]);

await runTool((args) => SUBCOMMANDS.get(args[0])?.(args.slice(1)) ?? fuzzTool(args));
