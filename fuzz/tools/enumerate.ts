import { enumerateTool } from "./enumerate-tool.js";
import { runTool } from "./tool.js";

await runTool(enumerateTool);
