import { appendFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { saveEntry } from "../corpus.js";
import { entryOf, scratchFolder, VIOLATION } from "../testing/fixtures.js";
import { JsfuzzTarget, readFinds, readReport, STORED_FOLDER } from "./target.js";

/** A subject with a statement for each `a`, a branch for `b`, a mark for `m` and a fault for `!`. */
function targetIn(folder) {
  const subject = { b: { 0: [0, 0, 0] } };
  const coverage = { subject };
  const check = ({ input: { text } }) => {
    const letters = String.fromCodePoint(...text);
    subject.b[0][2] += letters.split("a").length - 1;
    subject.b[0][Number(letters.includes("b"))]++;
    return { marks: letters.includes("m") ? ["mark"] : [], violation: letters === "!" && VIOLATION };
  };
  return {
    target: new JsfuzzTarget(folder, coverage, check),
    rewards: () => coverage.features.b[0].length,
  };
}

test("stored entries come first, and then an input is a find if it is the shortest with some feature", async () => {
  const folder = scratchFolder();
  await saveEntry(entryOf("aaa"), join(folder, STORED_FOLDER));
  expect(readFinds(folder)).toBeUndefined();
  const { target } = targetIn(folder);
  for (const text of ["aaaa", "aa", "aab", "aam", "mmm"]) target.run(entryOf(text));
  appendFileSync(join(folder, "finds.jsonl"), '{"half a line');
  const finds = readFinds(folder);
  expect(finds.map(({ entry }) => entry)).toEqual(["aaa", "aa", "aab", "aam"].map((text) => entryOf(text)));
  expect(finds[3].features).toEqual(["subject 0", "subject 2", "mark, any, additive"]);
});

test("jsfuzz is rewarded for a new mark and for a new order of magnitude, and for nothing else", () => {
  const { target, rewards } = targetIn(scratchFolder());
  const gains = ["a", "aa", "a".repeat(8), "m", "mm"].map((text) => {
    const before = rewards();
    target.run(entryOf(text));
    return rewards() - before;
  });
  expect(gains).toEqual([2, 0, 1, 1, 0]);
});

test("a violation is thrown, and reported with its case", () => {
  const folder = scratchFolder();
  const { target } = targetIn(folder);
  target.run(entryOf("a"));
  expect(readReport(folder)).toBeUndefined();
  expect(() => target.run(entryOf("!"))).toThrow("step 2, optimized, period");
  expect(readReport(folder)).toMatchObject({ entry: entryOf("!"), violation: VIOLATION, inputs: 2 });
});
