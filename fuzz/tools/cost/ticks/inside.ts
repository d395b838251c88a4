// The entry of the instrumented build of `optimized`.

import "./built-ins.js";

export { OptimizedEngine } from "../../../../optimized/engine.js";
export { jumpOptimized } from "../../../checks/far/jump/optimized.js";
export { meter } from "./meter.js";
