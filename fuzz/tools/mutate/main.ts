import { runTool } from "../tool.js";
import { mutateTool } from "./mutate-tool.js";

await runTool(mutateTool);
