import { fuzzTool } from "./fuzz-tool.js";
import { runTool } from "./tool.js";

await runTool(fuzzTool);
