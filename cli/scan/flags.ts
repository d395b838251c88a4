// Describes the flags of `palstream scan` once they are parsed.

import type { Options } from "../../core/options.js";
import type { InputFlags } from "../input/flags.js";

export interface ScanFlags extends Options, InputFlags {
  readonly engine?: string;
  readonly every?: number;
  readonly exact?: boolean;
  readonly show?: boolean;
  readonly json?: boolean;
  readonly bed?: boolean;
}
