import { replayTool } from "./replay-tool.js";
import { runTool } from "./tool.js";

await runTool(replayTool);
