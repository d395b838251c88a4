// This file starts `npm run bench [-- --only NAME --fasta FILE]`.

import { runTool } from "../fuzz/tools/tool.js";
import { runBenchmarks } from "./run.js";

await runTool((args) => runBenchmarks(args));
