import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { ENGINE } from "./planted.js";
import { prove } from "./prove.js";
import { SAFE, standIn } from "./testing/stand-in.js";

// Few cases are enough here: vectors.test.ts and states.test.ts run the stored ones.
vi.mock("./cases.js", async (original) => {
  const cases = await original();
  return {
    ...cases,
    textCases: (seed) => cases.textCases(seed, 18, 100),
    denseCases: (seed) => cases.denseCases(seed, 6, 200),
    collidingCases: (seed) => cases.collidingCases(seed, 4, 200),
    corpusCases: (folder) => cases.corpusCases(folder, 200),
    schemeCases: (_, steps) => cases.schemeCases(3, steps),
  };
});

// That stage has its own tests, and its own stand-in for the models.
vi.mock("./compare/index.js");

let notes = "";
const write = (file, content) => writeFileSync(join(notes, file), content);

function run({ outputs = {}, update = true } = {}) {
  const [build, lines] = [join(notes, "build"), []];
  prove({
    notes,
    build,
    corpus: "fuzz/corpus",
    shell: standIn(build, outputs),
    seed: 7,
    update,
    report: (line) => lines.push(line),
  });
  return lines.join("\n");
}

beforeEach(() => {
  notes = mkdtempSync(join(tmpdir(), "palstream-prove-"));
  for (const folder of ["coq/Examples", "prove"]) mkdirSync(join(notes, folder), { recursive: true });
  write("coq/Theorems.v", "Theorem step : A -> B. Proof. easy. Qed.");
  write("coq/Examples/Small.v", "Example step_example : B. Proof. apply step. Qed.");
  cpSync(`proofs-notes/coq/${ENGINE}`, join(notes, "coq", ENGINE));
  write("README.md", "`step`");
});

afterEach(() => rmSync(notes, { recursive: true }));

test("a sound development passes every stage, and what it stores passes again", () => {
  const report = run();
  expect(report).toMatch(
    /All 1 theorems.*all 3 files.*--seed 7.*realtime engine equals.*inner state at \d+ steps.*3 wasteful edits/s,
  );
  expect(readFileSync(join(notes, "build/Assumptions.v"), "utf8")).toContain("PlantedAxiom.absurd");
  expect(run({ update: false })).toBe(report);
});

test.each([
  ["vectors.jsonl", /"columns":\["\d/, '"columns":["9'],
  ["states.jsonl", '"sha256":"', '"sha256":"0'],
])("a changed line of %s is found", (file, before, after) => {
  run();
  write(`prove/${file}`, readFileSync(join(notes, "prove", file), "utf8").replace(before, after));
  expect(() => run({ update: false })).toThrow(`line 2 of ${file} is not what the model computes`);
});

test.each([
  [{ coqc: "Axioms:\nclassic" }, "rest on something unproved:\nAxioms:\nclassic"],
  [{ coqc: "" }, "rest on something unproved"],
  [{ coqchk: `Palstream.Unused.lemma\n${SAFE}` }, "coqchk found something unproved"],
  [{ coqchk: "" }, "coqchk found something unproved"],
  [{ coqc: "Closed under the global context" }, "the gate let this through"],
  [{ coqchk: SAFE }, "the gate let this through"],
  [{ make: "" }, "still compiles with a walk over all landmarks"],
  [{ "./model": "" }, "the model answered 0 of"],
])("tools that print %j fail the run", (outputs, message) => {
  expect(() => run({ outputs })).toThrow(message);
});

test.each([
  ["coq/Theorems.v", "(* Theorem gone : True. *)", "Theorems.v states nothing"],
  ["coq/Theorems.v", "Section Hidden.\nTheorem step : B.", "must not use a Section"],
  ["coq/Examples/Small.v", "Example other : B. Proof. easy. Qed.", "applies step"],
  [`coq/${ENGINE}`, "", "does not hold"],
  ["README.md", "", "does not list step"],
])("%s as %j fails the run", (file, content, message) => {
  write(file, content);
  expect(() => run()).toThrow(message);
});
