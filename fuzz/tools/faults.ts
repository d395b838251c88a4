import { faultsTool } from "./faults-tool.js";
import { runTool } from "./tool.js";

await runTool(faultsTool);
