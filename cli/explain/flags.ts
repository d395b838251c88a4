// This file defines the flags of `palstream explain`, as the command line hands them over.

import type { Options } from "../../core/options.js";
import type { InputFlags } from "../input/flags.js";

export interface ExplainFlags extends Options, InputFlags {
  readonly at?: number;
  readonly record?: string;
  readonly svg?: string;
  readonly html?: string;
  readonly json?: boolean;
  readonly force?: boolean;
  readonly replay?: string;
}
