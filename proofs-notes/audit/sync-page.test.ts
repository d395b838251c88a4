import {
  appendFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach, expect, test } from "vitest";
import { syncPage } from "./sync-page.js";
import { claim, failingCheck, fails, passes } from "./testing/claims.js";

const threshold = {
  subject: "It",
  smallest: 2,
  evidence: "fuzzed",
  over: "all",
  search: (value) => (value < 2 ? fails() : passes()),
};
const CLAIMS = [
  claim({ id: "constant", thresholds: [threshold] }),
  claim({ id: "fine", finding: "|w| <b> *x* $$ b_L" }),
  claim({
    id: "false",
    verdict: "false",
    checks: [failingCheck("statement")],
    theorems: { known: ["the time", "all of it"], deep: "a detail" },
  }),
  claim({ id: "slip", verdict: "typo", checks: [failingCheck("notation")] }),
  claim({ id: "wrong", verdict: "gap", checks: [failingCheck("proof", true)] }),
];

let root = "";
let page = "";

beforeEach(() => {
  root = mkdtempSync(join(tmpdir(), "audit-"));
  page = join(root, "proofs-notes/audit.md");
  mkdirSync(join(root, "proofs-notes/coq/Under"), { recursive: true });
  writeFileSync(join(root, "proofs-notes/coq/Under/A.v"), "Theorem known : True.\nTheorem deep : True.\n");
  writeFileSync(join(root, "proofs-notes/coq/Theorems.v"), "Theorem known : True.\n");
});
afterEach(() => rmSync(root, { recursive: true }));

test("the page puts wrong answers first and slips last, links theorems and code, and keeps formulas as text", () => {
  expect(syncPage(CLAIMS, root, [])).toEqual([]);
  const text = readFileSync(page, "utf8");
  expect([...text.matchAll(/<a id="(\w+)"/g)].map(([, id]) => id)).toEqual([
    "wrong",
    "false",
    "fine",
    "constant",
    "slip",
  ]);
  expect(text).toContain("| [false](#false) | false | Fine | in part |");
  expect(text.split("\n## ")[1]).toMatch(/wrong answers.*model-labelled.*unconfirmed.*not compared/s);
  expect(text).toContain("[`deep`](coq/Under/A.v)");
  expect(text).toContain("[`known`](coq/Theorems.v)");
  expect(text).toContain("[enumerated](../core/span.ts). Coq proves the time");
  expect(text).toContain("With 1: T = ab.");
  expect(text).toContain(String.raw`| \|w\| \<b> \*x\* \$\$ b_L |`);
});

test("--check fails on a missing or edited page, and writes nothing", () => {
  const stale = [expect.stringContaining("out of date")];
  expect(syncPage(CLAIMS, root, ["--check"])).toEqual(stale);
  syncPage(CLAIMS, root, []);
  expect(syncPage(CLAIMS, root, ["--check"])).toEqual([]);
  appendFileSync(page, "An edit.\n");
  expect(syncPage(CLAIMS, root, ["--check"])).toEqual(stale);
});

test("a verdict that drifts, a missing theorem or a mistyped flag never reaches the page", () => {
  expect(syncPage([claim({ verdict: "false" })], root, [])).toEqual([
    "9.9 differs from the record: the verdict is holds, but false is on record",
  ]);
  expect(() => syncPage([claim({ theorems: { missing: "" } })], root, [])).toThrow(
    "missing, which does not exist",
  );
  expect(syncPage(CLAIMS, root, ["--chek"])).toEqual([expect.stringContaining('unknown argument "--chek"')]);
  expect(existsSync(page)).toBe(false);
});
