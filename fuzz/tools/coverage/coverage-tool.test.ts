// The gate's verdicts, with a stand-in for c8. `npm run fuzz -- coverage` is the real thing.

import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect, test, vi } from "vitest";
import { ALL_MARKS } from "../../checks/large/marks.js";
import { saveEntry } from "../corpus.js";
import { bundleTarget } from "../jsfuzz/counted-bundle.js";
import { capture, entryOf, scratchFolder } from "../testing/fixtures.js";
import { coverageTool, judgeCoverage, measuredFiles, SUBJECTS } from "./coverage-tool.js";
import { replayTool } from "./replay-tool.js";

vi.mock("node:child_process");
vi.mock("../jsfuzz/counted-bundle.js");

const MERGE = resolve("optimized/merge.ts");
const COVERED = {
  s: { 0: 1 },
  b: { 0: [1] },
  statementMap: { 0: { start: { line: 4 } } },
  branchMap: { 0: { loc: { start: { line: 5 } } } },
};
const ALL = Object.fromEntries(SUBJECTS.flatMap(measuredFiles).map((file) => [file, COVERED]));

async function gate({
  report = ALL,
  status = 0,
  kernelSites = ["scan/realtime/far.ts:1", "scan/list/other.ts:1"],
  kernelCounts = { 0: 1 },
  marks = ALL_MARKS,
}) {
  const [corpus, printed] = [scratchFolder(), capture()];
  await saveEntry(entryOf("a"), corpus);
  spawnSync.mockImplementation((_node, args) => {
    const folder = args.find((arg) => arg.startsWith("--reports-dir=")).replace("--reports-dir=", "");
    if (report) writeFileSync(join(folder, "coverage-final.json"), JSON.stringify(report));
    return { status, stdout: "", stderr: "the replay died" };
  });
  bundleTarget.mockResolvedValue({
    kernelSites,
    load: async () => ({ kernelCounts, judgeCase: () => ({ marks }) }),
  });
  return { passed: await coverageTool(["--corpus", corpus]), printed: printed() };
}

test("it asks for every source with code, and for no test, type file or kernel source", () => {
  const files = Object.keys(ALL);
  expect(files).toEqual(expect.arrayContaining([MERGE, resolve("scan/realtime/engine.ts")]));
  expect(files.filter((file) => /\.test\.ts$|probe\.ts$|assembly.\w+\.ts$/.test(file))).toEqual([]);
});

test("it passes when all is reached", async () => {
  expect(await gate({})).toMatchObject({ passed: true, printed: expect.stringContaining("all reached") });
});

test.each([
  ["merge.ts:4: line not reached", { report: { ...ALL, [MERGE]: { ...COVERED, s: { 0: 0 } } } }],
  ["merge.ts:5: branch not taken", { report: { ...ALL, [MERGE]: { ...COVERED, b: { 0: [0] } } } }],
  ["merge.ts was not measured", { report: {} }],
  ["the replay died", { status: 1 }],
  ["far.ts:1: not reached", { kernelCounts: {} }],
  [`no entry hits the mark "${ALL_MARKS[0]}"`, { marks: ALL_MARKS.slice(1) }],
])("it fails with %j", async (line, world) => {
  expect(await gate(world)).toMatchObject({ passed: false, printed: expect.stringContaining(line) });
});

test("an ignore comment fails it", () => {
  const file = join(scratchFolder(), "hidden.ts");
  writeFileSync(file, ["/* c8", "ignore next */"].join(" "));
  expect(judgeCoverage({ [file]: COVERED }, [file]).complaints).toEqual([
    expect.stringContaining("ignore comment"),
  ]);
});

test("nothing to measure is an error", async () => {
  expect(() => judgeCoverage({}, [])).toThrow(/no source file/);
  await expect(coverageTool(["--corpus", scratchFolder()])).rejects.toThrow(/has no entries/);
  await expect(gate({ report: null })).rejects.toThrow(/c8 wrote no report/);
  await expect(gate({ kernelSites: [] })).rejects.toThrow(/kernel has no counters/);
});

test("the process that c8 measures fails on a corpus that misses a mark", () => {
  const printed = capture();
  expect(replayTool([scratchFolder()])).toBe(false);
  expect(printed().split("\n")).toHaveLength(ALL_MARKS.length);
});
