import type { Bounds } from "../../fuzz/campaign/plan.js";
import type { FuzzOptions } from "../../fuzz/subjects/program/options.js";

export interface FuzzFlags extends FuzzOptions, Bounds {
  readonly shard?: string;
  readonly against?: string;
  readonly replay?: string;
  readonly out?: string;
  readonly json?: boolean;
}
