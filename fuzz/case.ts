// One input for the fuzzers, and the deep check of every engine on it.

import type { Problem } from "../core/options.js";
import type { Mark } from "./deep/marks.js";
import { ENGINE_NAMES } from "./engines.js";
import { Lockstep } from "./lockstep.js";
import type { Violation } from "./violation.js";

export interface FuzzCase extends Problem {
  /** Symbols that are valid in the mode. */
  readonly text: Uint32Array;
  /** Where chunks end, in order, for the engines that are also fed in chunks. Any past the text are ignored. */
  readonly cuts: readonly number[];
}

export interface Outcome {
  readonly violation?: Violation;
  /** How many symbols were checked. */
  readonly steps: number;
  readonly marks: readonly Mark[];
}

/** Every case is held to the definition. The reference is far slower, so it joins for one seed in this many. */
export const REFERENCE_SHARE = 128;

const FAST_ENGINES = ENGINE_NAMES.filter((name) => name !== "reference");

/** Never throws for a fault in an engine: that is a violation of the rule `crash`. */
export function runCase(
  fuzzCase: FuzzCase,
  withReference: boolean = fuzzCase.seed % REFERENCE_SHARE === REFERENCE_SHARE - 1,
): Outcome {
  const { text, ...problem } = fuzzCase;
  let check: Lockstep | undefined;
  try {
    check = new Lockstep(text, {
      ...problem,
      deep: true,
      engines: withReference ? ENGINE_NAMES : FAST_ENGINES,
    });
    const { violation, step, marks } = check.advance();
    return { steps: step, marks, ...(violation && { violation }) };
  } catch (error) {
    const step = check?.step ?? 0;
    const violation = {
      step,
      engine: "an engine",
      rule: "crash",
      expected: "no error",
      found: String(error),
    };
    return { steps: step, marks: check?.marks ?? [], violation };
  }
}
