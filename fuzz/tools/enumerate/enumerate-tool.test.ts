import { expect, test } from "vitest";
import { readCorpus } from "../corpus.js";
import { capture, scratchFolder, VIOLATION } from "../testing/fixtures.js";
import { enumerateTool } from "./enumerate-tool.js";

const SIZES = "--binary 3 --ternary 2 --edge 1 --half 1 --powers 1".split(" ");

test("it prints the counts of each world", async () => {
  const printed = capture();
  expect(await enumerateTool(SIZES, () => ({ steps: 2, marks: ["full + full"] }))).toBe(true);
  expect(printed().match(/\d+ cases, \d+ steps/g)).toEqual([
    "72 cases, 144 steps",
    "81 cases, 162 steps",
    "108 cases, 216 steps",
  ]);
});

test("periodic texts that reach no dense merge are an error", async () => {
  capture();
  await expect(enumerateTool(SIZES, () => ({ steps: 1, marks: [] }))).rejects.toThrow(
    /108 cases had no dense/,
  );
});

test("a failure is shrunk and saved", async () => {
  const [printed, folder] = [capture(), scratchFolder()];
  const run = ({ input: { text } }) => ({
    steps: 1,
    marks: [],
    violation: text.includes(0x62) ? VIOLATION : undefined,
  });
  expect(await enumerateTool([...SIZES, "--failures", folder], run)).toBe(false);
  expect(printed()).toContain(`palstream fuzz --replay ${folder}`);
  expect(readCorpus(folder)).toMatchObject([{ fuzzCase: { input: { text: Uint32Array.of(0x62) } } }]);
});
