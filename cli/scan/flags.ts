// This file describes the flags of `palstream scan` once they are parsed.

import type { Options } from "../../core/options.js";
import type { GenomeFlags, InputFlags } from "../input/flags.js";

export interface ScanFlags extends Options, InputFlags, GenomeFlags {
  readonly engine?: string;
  readonly every?: number;
  readonly exact?: boolean;
  readonly show?: boolean;
  readonly json?: boolean;
  readonly bed?: boolean;
}
