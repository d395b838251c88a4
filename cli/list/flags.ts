// This file describes the flags of `palstream list` once they are parsed.

import type { Query } from "../../scan/list/options.js";
import type { GenomeFlags, InputFlags } from "../input/flags.js";

export interface ListFlags extends Partial<Query>, InputFlags, GenomeFlags {
  readonly mirror?: boolean;
  readonly seed?: number;
  readonly token?: string;
  readonly show?: boolean;
  readonly sorted?: boolean;
  readonly json?: boolean;
  readonly bed?: boolean;
  readonly bed12?: boolean;
  readonly gff3?: boolean;
}
