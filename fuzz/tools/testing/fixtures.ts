import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished, vi } from "vitest";
import { additive } from "../../../core/guarantee.js";
import { toSymbols } from "../../../core/mode.js";

export const VIOLATION = { step: 2, engine: "optimized", rule: "period", expected: "2", found: "3" };

/** A folder that is removed after the test. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "palstream-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function entryOf(text, note = "jsfuzz input 00") {
  const problem = { mode: "any", guarantee: additive(0), seed: 1 };
  const input = { kind: "text", text: toSymbols("any", text), cuts: [], withReference: false };
  return { fuzzCase: { subject: "lockstep", ...problem, input }, note };
}

/** Gives a function that returns what the test has printed so far. */
export function capture(method = "log") {
  const spy = vi.spyOn(console, method).mockImplementation(() => {});
  onTestFinished(() => spy.mockRestore());
  return () => spy.mock.calls.join("\n");
}
