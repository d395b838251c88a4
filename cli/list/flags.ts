import type { Query } from "../../scan/list/options.js";
import type { InputFlags } from "../input/flags.js";

export interface ListFlags extends Partial<Query>, InputFlags {
  readonly seed?: number;
  readonly token?: string;
  readonly show?: boolean;
  readonly json?: boolean;
  readonly bed?: boolean;
}
