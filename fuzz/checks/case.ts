// This file checks every engine on one short text, with the invariants of `optimized` switched on.

import type { Problem } from "../../core/options.js";
import { ENGINE_NAMES, type EngineName, makeEngine, settingsFor } from "../../scan/engines.js";
import type { EngineReport } from "./contender.js";
import type { Mark } from "./invariants/marks.js";
import { type CheckResult, Lockstep } from "./lockstep.js";
import { checkRestoring } from "./restoring.js";
import { crashOf, explained } from "./rules.js";
import { checkReuse, checkTinyField } from "./strain.js";
import type { Violation } from "./violation.js";

export interface FuzzCase extends Problem {
  /** Symbols that are valid in the mode. */
  readonly text: Uint32Array;
  /** Where chunks end, in order, for the engines that are also fed in chunks. Any past the text are ignored. */
  readonly cuts: readonly number[];
}

export interface TextOutcome {
  readonly violation?: Violation;
  /** How many symbols were checked. */
  readonly steps: number;
  readonly marks: readonly Mark[];
}

/** Every case is held to the definition. The reference is far slower, so it joins for one seed in this many. */
export const REFERENCE_SHARE = 128;

const FAST_ENGINES = ENGINE_NAMES.filter((name) => name !== "reference");

const MOST_FAILURE_BOUND = 1e-6;

/** One case in this many is fed once more, to engines that are saved and restored on the way. */
const RESTORED_SHARE = 4;

function checkRestored({ text, ...problem }: FuzzCase, name: EngineName): Violation | undefined {
  const settings = settingsFor(name, problem);
  const engine = makeEngine(name, settings);
  const breach = checkRestoring(engine, settings, text);
  return breach && { step: engine.symbols, engine: name, ...breach };
}

function checkAtEnd(fuzzCase: FuzzCase, result: CheckResult, isThorough: boolean): Violation | undefined {
  const { engines, symbols: step } = result;
  for (const [engine, { failureBound }] of Object.entries(engines)) {
    if (failureBound >= 0 && failureBound < MOST_FAILURE_BOUND) continue;
    const expected = `less than ${MOST_FAILURE_BOUND}`;
    return { step, engine, rule: "failure bound", expected, found: String(failureBound) };
  }
  const breach = checkReuse(fuzzCase, engines.realtime as EngineReport);
  if (breach) return { step, engine: "realtime", ...breach };
  const restored = isThorough ? ENGINE_NAMES : fuzzCase.seed % RESTORED_SHARE === 0 ? FAST_ENGINES : [];
  const violation = restored.map((name) => checkRestored(fuzzCase, name)).find(Boolean);
  if (violation) return violation;
  return isThorough ? FAST_ENGINES.map((name) => checkTinyField(fuzzCase, name)).find(Boolean) : undefined;
}

/**
 * Never throws for a fault in an engine: that is a violation of the rule `crash`.
 * A case that is run with the reference is also run in a tiny field.
 */
export function runCase(
  fuzzCase: FuzzCase,
  withReference: boolean = fuzzCase.seed % REFERENCE_SHARE === REFERENCE_SHARE - 1,
): TextOutcome {
  const { text, ...problem } = fuzzCase;
  let check: Lockstep | undefined;
  try {
    check = new Lockstep(text, {
      ...problem,
      deep: true,
      // So that each engine reports its formula, which `checkAtEnd` bounds.
      isFresh: true,
      engines: withReference ? ENGINE_NAMES : FAST_ENGINES,
    });
    const { step, marks } = check.advance();
    const violation = check.violation ?? checkAtEnd(fuzzCase, check.result(), withReference);
    return { steps: step, marks, ...(violation && { violation: explained(violation) }) };
  } catch (error) {
    const step = check?.step ?? 0;
    const violation = explained({ step, engine: "an engine", ...crashOf(error) });
    return { steps: step, marks: check?.marks ?? [], violation };
  }
}
