// This file saves a violation that `palstream check` found as a case, so that `explain --replay` can draw it.

import type { Symbols } from "../../core/mode.js";
import type { TextInput } from "../../fuzz/cases/case.js";
import { type CheckPlan, defaultCuts } from "../../fuzz/checks/lockstep.js";
import type { Violation } from "../../fuzz/checks/violation.js";
import { headline } from "../fuzz/failure.js";
import { explainCommand, keepFailure } from "../output/saved-case.js";
import type { Terminal } from "../output/terminal.js";

/** Returns the file and the command that draws it. The file holds the text only as far as the violation. */
export async function saveViolation(
  { symbols, violation }: { symbols: Symbols; violation: Violation },
  { mode, guarantee, seed, bits, engines }: CheckPlan,
  folder: string | undefined,
  terminal: Terminal,
): Promise<Record<string, string>> {
  const text = Uint32Array.from(symbols.subarray(0, violation.step));
  const cuts = defaultCuts(text.length, seed);
  const input: TextInput = { kind: "text", text, cuts, withReference: engines.includes("reference") };
  const failure = { fuzzCase: { subject: "lockstep", mode, guarantee, seed, bits, input }, violation };
  const saved = await keepFailure({ ...failure, note: headline(failure) }, folder, terminal);
  return saved === undefined ? {} : { saved, explain: explainCommand(saved) };
}
