import { existsSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { INVARIANTS } from "./invariants/index.js";
import { CALL_RULES } from "./large/calls.js";
import { explained, RULES, SCAN_RULES } from "./rules.js";
import { sourceName } from "./violation.js";

/** Whether the file declares the function or constant, or the class with that member. */
function exists({ file, name }) {
  const url = new URL(`../../${file}`, import.meta.url);
  if (!existsSync(url)) return false;
  const [outer, member] = name.split(".");
  const source = readFileSync(url, "utf8");
  if (member === undefined)
    return new RegExp(`^(export )?(function\\*?|const) ${outer}\\b`, "m").test(source);
  const body = source.match(new RegExp(`^(export )?class ${outer}\\b[^]*?^}`, "m"))?.[0] ?? "";
  return new RegExp(`^  (private |get )?\\*?${member}\\(`, "m").test(body);
}

const ENTRIES = [...INVARIANTS, ...Object.values(RULES), ...Object.values(CALL_RULES)];

test("each file and function that a violation can name exists", () => {
  const names = ENTRIES.flatMap(({ keptBy = [] }) => Object.values(keptBy).flat());
  expect(names.length).toBeGreaterThan(100);
  const sources = [...names.map(sourceName), ...Object.values(SCAN_RULES).flatMap((rule) => rule.sources)];
  expect(sources.filter((source) => !exists(source))).toEqual([]);
});

test.each([
  "optimized/gone.ts merge",
  "optimized/merge.ts gcd",
  "optimized/ring.ts Ring.run",
  "optimized/fingerprints.ts Prefix.extend",
])("%s is seen not to exist", (name) => {
  expect(exists(sourceName(name))).toBe(false);
});

test("each statement that a violation can name is one that the audit has", () => {
  const audit = readFileSync(new URL("../../proofs-notes/audit.md", import.meta.url), "utf8");
  const numbers = ENTRIES.flatMap(({ statement = "" }) => statement.match(/\d\.\d/g) ?? []);
  expect(numbers.filter((number) => !audit.includes(`id="${number}"`))).toEqual([]);
});

test("a rule about answers gets its words, and the sources of the engine that broke it", () => {
  const violation = { step: 1, rule: "longest", expected: "", found: "" };
  expect(explained({ ...violation, engine: "the reference on the scheme of optimized" })).toMatchObject({
    invariant: RULES.longest.invariant,
    statement: "Section 3",
    sources: expect.arrayContaining([{ file: "reference/engine.ts", name: "ReferenceEngine.push" }]),
  });
  expect(explained({ ...violation, engine: "exact" })).toMatchObject(SCAN_RULES["exact longest"]);
  expect(explained({ ...violation, engine: "./my-program" }).sources).toBeUndefined();
});
