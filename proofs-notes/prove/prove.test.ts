import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { ENGINE } from "./planted.js";
import { prove } from "./prove.js";
import { SAFE, standIn } from "./testing/stand-in.js";

// Few cases are enough here, and the printed machine and the translation have tests of their own.
vi.mock("./cases.js", async (original) => {
  const cases = await original();
  return {
    ...cases,
    textCases: (seed) => cases.textCases(seed, 18, 100),
    schemeCases: (_, steps) => cases.schemeCases(3, steps),
  };
});
vi.mock("./machine/stage.js");
vi.mock("./code/stage.js");
vi.mock("./code/modules.js", () => ({ translatedFiles: () => new Map([["Translated/code.v", ""]]) }));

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
  for (const folder of ["coq/Examples", "coq/Cost", "prove"])
    mkdirSync(join(notes, folder), { recursive: true });
  write("coq/Theorems.v", "Theorem step : A -> B. Proof. easy. Qed.");
  write("coq/Examples/Small.v", "Example step_example : B. Proof. apply step. Qed.");
  cpSync(`proofs-notes/coq/${ENGINE}`, join(notes, "coq", ENGINE));
  write("coq/CodeTheorems.v", "Theorem code : B. Proof. easy. Qed.");
  write("coq/Examples/Code.v", "Example code_example : B. Proof. apply code. Qed.");
  write("coq/Cost/Step.v", "");
  write("README.md", "`step` `code`");
});

afterEach(() => rmSync(notes, { recursive: true }));

test("a sound development passes every stage, and a second run repeats only the quick checks", () => {
  expect(run()).toMatch(/All 2 theorems.*the 7 files.*3 wasteful edits.*--seed 7.*realtime engine equals/s);
  expect(readFileSync(join(notes, "build/Assumptions.v"), "utf8")).toContain("PlantedAxiom.absurd");
  const written = statSync(join(notes, "build/Theorems.v")).mtimeMs;
  write("coq/Examples/Code.v", "Example another : True. Proof. easy. Qed.");
  const report = run({ update: false });
  expect(report).toContain("the 1 files");
  expect(report).not.toContain("wasteful");
  expect(statSync(join(notes, "build/Theorems.v")).mtimeMs).toBe(written);
});

test("a compiled file goes when its source does", () => {
  run();
  rmSync(join(notes, "coq/Cost/Step.v"));
  run();
  expect(existsSync(join(notes, "build/Cost/Step.vo"))).toBe(false);
});

test("a changed line of the stored answers is found", () => {
  run();
  const stored = readFileSync(join(notes, "prove/vectors.jsonl"), "utf8");
  write("prove/vectors.jsonl", stored.replace(/"columns":\["\d/, '"columns":["9'));
  expect(() => run({ update: false })).toThrow("line 2 of vectors.jsonl is not what the model computes");
});

test.each([
  [{ coqc: "Axioms:\nclassic" }, "rest on something unproved:\nAxioms:\nclassic"],
  [{ coqc: "Axioms:\nClassical_Prop.classic : P" }, "rest on something unproved"],
  [{ coqc: "" }, "rest on something unproved"],
  [{ coqchk: `Palstream.Unused.lemma\n${SAFE}` }, "coqchk found something unproved"],
  [{ coqchk: "" }, "coqchk found something unproved"],
  [{ coqc: "Closed under the global context" }, "the gate let this through"],
  [{ coqchk: SAFE }, "the gate let this through"],
  [{ inCopy: { make: "" } }, "still compiles with a walk over all landmarks"],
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
