import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ALL_MARKS } from "../checks/large/marks.js";
import {
  corpusComplaints,
  entryOfInput,
  formatEntry,
  inputOf,
  minimise,
  parseEntry,
  readCorpus,
  saveEntry,
  writeCorpus,
} from "./corpus.js";
import { entryOf, scratchFolder, VIOLATION } from "./testing/fixtures.js";

// As the first release wrote it. It must mean this case for ever, whatever its bytes come to decode into.
const STORED = `{"format": "palstream-failure", "version": 1, "note": "jsfuzz input 0102", "target": "engines",
  "mode": "dna", "epsilon": 0.25, "seed": 7, "withReference": true, "cuts": [1, 1], "text": "ATN"}`;

test("a stored entry keeps its meaning", () => {
  const entry = parseEntry(STORED);
  expect(entry.fuzzCase).toEqual({
    subject: "lockstep",
    mode: "dna",
    guarantee: { kind: "multiplicative", epsilon: 0.25 },
    seed: 7,
    input: { kind: "text", text: Uint32Array.of(65, 84, 78), cuts: [1, 1], withReference: true },
  });
  expect([...inputOf(entry)]).toEqual([1, 2]);
});

test("an entry from jsfuzz survives being stored", () => {
  const entry = entryOfInput(Buffer.of(225, 3, 9, 9, 2, 1, 40, 5, 1));
  expect(entry.fuzzCase.input.text).toContain(0x10ffff);
  expect(parseEntry(formatEntry(entry))).toEqual(entry);
});

test.each([
  [STORED.slice(0, -9), /x.json is damaged/],
  [STORED.replace('"version": 1', '"version": 4'), /x.json has version 4/],
  [STORED.replace("engines", "command"), /x.json is the failure of a command/],
])("a file that is no entry is an error, not skipped %#", (content, message) => {
  const folder = scratchFolder();
  writeFileSync(join(folder, "x.json"), content);
  expect(() => readCorpus(folder)).toThrow(message);
});

test("writing a corpus replaces jsfuzz's entries, and leaves every other file", async () => {
  const folder = scratchFolder();
  const pinned = entryOf("pinned", "a fault that was fixed");
  writeFileSync(join(folder, "mine.json"), formatEntry(pinned));
  await saveEntry(entryOf("old"), folder);
  await saveEntry(entryOf("kept"), folder);
  await writeCorpus(folder, [entryOf("kept"), entryOf("new"), pinned]);
  expect(new Set(readCorpus(folder))).toEqual(new Set([pinned, entryOf("kept"), entryOf("new")]));
  expect(readdirSync(folder)).toContain("mine.json");
});

test("minimising keeps each feature on a short text, the earlier of two, and what is pinned", () => {
  const find = (text, features, note) => ({ entry: entryOf(text, note), features: [...features] });
  const finds = [
    find("long", "ab"),
    find("x", "a"),
    find("y", "a"),
    find("zz", "bc"),
    find("pinned", "", "why"),
  ];
  expect(minimise(finds)).toEqual([finds[4].entry, finds[3].entry, finds[1].entry]);
});

test("a violation and a mark that is not hit are complaints", () => {
  const run = () => ({ violation: VIOLATION, marks: ALL_MARKS.slice(1) });
  expect(corpusComplaints([entryOf("a", "why")], run)).toEqual([
    "why: step 2, optimized, period: expected 2; found 3",
    `no entry hits the mark "${ALL_MARKS[0]}"`,
  ]);
});
