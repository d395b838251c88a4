import { expect, test } from "vitest";
import { runClaim } from "./run.js";
import { check, claim, failingCheck, fails, passes } from "./testing/claims.js";

const threshold = (search) => ({ subject: "It", smallest: 2, evidence: "fuzzed", over: "all", search });

test.each([
  [[], "holds"],
  [["notation"], "typo"],
  [["notation", "proof"], "gap"],
  [["proof", "statement", "notation"], "false"],
])("failing checks of %j give the verdict %s, whatever is on record", (targets, verdict) => {
  const result = runClaim(
    claim({ verdict: "gap", checks: [check(), ...targets.map((target) => failingCheck(target))] }),
  );
  expect(result).toMatchObject({ verdict, recorded: "gap", ok: verdict === "gap", changesAnswers: false });
});

test("a check that fails only on another reading leaves the verdict alone", () => {
  const checks = [{ ...failingCheck("notation"), isOtherReading: true }];
  expect(runClaim(claim({ checks }))).toMatchObject({ verdict: "holds", ok: true });
});

test("a claim without checks keeps its verdict, and is marked as only read", () => {
  expect(runClaim(claim({ verdict: "typo", checks: [] }))).toMatchObject({
    verdict: "typo",
    evidence: "read",
    ok: true,
  });
});

test.each([
  [{ checks: [check({ search: fails })] }, "recorded as passing, but fails: T = ab"],
  [{ checks: [check({ repair: { says: "", search: passes } })] }, "recorded as failing, but passes"],
  [{ checks: [check({ search: fails, repair: { says: "", search: fails } })] }, "its repair fails"],
  [{ checks: [check({ search: () => ({ cases: 0 }) })] }, "no case was tried"],
  [{ thresholds: [threshold(fails)] }, "2 is recorded as enough, but fails"],
  [{ thresholds: [threshold(passes)] }, "1 is recorded as too small, but passes"],
  [{ thresholds: [threshold(() => ({ cases: 0 }))] }, "no case was tried"],
])("drift %#: a run that differs from the record says how", (changes, part) => {
  const { ok, drift } = runClaim(claim(changes));
  expect(ok).toBe(false);
  expect(drift.at(-1)).toContain(part);
});

test.each([
  [{ one: "a detail" }, "enumerated", ["enumerated"], []],
  [{ one: ["the time", "a detail"] }, "enumerated", ["proved", "enumerated"], ["the time"]],
  [{ one: ["the time", "a detail"], two: ["all", "it"] }, "proved", ["proved", "enumerated"], []],
])("with the theorems %j the evidence is %s", (theorems, evidence, evidenceKinds, provedParts) => {
  const result = runClaim(claim({ theorems }));
  expect(result).toMatchObject({ evidence, evidenceKinds, provedParts, theorems: { one: "a detail" } });
});
