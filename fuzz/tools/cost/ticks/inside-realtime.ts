// Exports what the instrumented build of `realtime` has to offer.

import "./built-ins.js";

export { RealtimeEngine } from "../../../../scan/realtime/engine.js";
export { meter } from "./meter.js";
