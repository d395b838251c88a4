// This file defines a case of the regression suite, before its answers are worked out.

import type { Guarantee } from "../../core/guarantee.js";
import type { Mode } from "../../core/mode.js";

export interface SuiteCase {
  readonly name: string;
  /** The code points as they are spelt, which in dna mode may include `u` or `R`. */
  readonly text: Uint32Array;
  readonly mode: Mode;
  readonly guarantee: Guarantee;
}

/** Returns the guarantee as a part of a case's name. */
export function describeGuarantee(guarantee: Guarantee): string {
  return guarantee.kind === "additive" ? `additive-${guarantee.error}` : `epsilon-${guarantee.epsilon}`;
}
