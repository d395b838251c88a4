import { coverageTool } from "./coverage-tool.js";
import { runTool } from "./tool.js";

await runTool(coverageTool);
