// The entry of the instrumented build of `optimized`.

import "./built-ins.js";

export { OptimizedEngine } from "../../../../optimized/engine.js";
export { jumpSegments } from "../../../checks/far/jump/optimized.js";
export { meter } from "./meter.js";
