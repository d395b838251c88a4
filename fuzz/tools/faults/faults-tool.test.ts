// Runs the real runner on a few faults, to show that each of its verdicts can come about.

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { readWholeCorpus } from "../corpus.js";
import { runJsfuzz } from "../jsfuzz/runner.js";
import { capture, scratchFolder } from "../testing/fixtures.js";
import { faultsIn } from "./fault.js";
import { faultsTool, QUICK_FILE, readNames } from "./faults-tool.js";
import { CaseHunter } from "./hunt/with-cases.js";
import { SOURCES } from "./sources/index.js";
import { parseSurvivors, readSurvivors } from "./survivors.js";

vi.mock("../jsfuzz/runner.js");
vi.mock("../jsfuzz/counted-bundle.js");

const sourceOf = (name) => SOURCES.find((source) => source.name === name);
const SLIPS = sourceOf("optimized-slips").faults();
const HARMFUL = SLIPS.find(({ name }) => name.includes("«this.symbols++;» is dropped"));
const HARMLESS = SLIPS.find(({ name }) => name.includes("suffixStart: «0» becomes 1"));
const TOY = { name: "toy", target: "optimized", hunters: ["cases"], faults: () => [HARMFUL, HARMLESS] };

async function run(args, { listed = [], source = TOY, folder = scratchFolder() } = {}) {
  const printed = capture();
  writeFileSync(join(folder, "toy.txt"), listed.map((name) => `${name}\n  A reason.\n`).join(""));
  const places = ["--work", "--survivors", "--corpus"].flatMap((flag) => [flag, folder]);
  const passed = await faultsTool(["--runs", "2", "--source", source.name, ...places, ...args], [source]);
  return { passed, printed: printed(), folder };
}

test("every listed edit applies, and every quick fault and every listed survivor exists", () => {
  const faults = SOURCES.flatMap((source) => source.faults());
  for (const fault of ["listed", "too-slow"].flatMap((name) => sourceOf(name).faults())) fault.plant();
  const names = new Set(faults.map(({ name }) => name));
  const survivors = SOURCES.flatMap(({ name }) => [...readSurvivors(name).keys()]);
  expect([...readNames(QUICK_FILE), ...survivors].filter((name) => !names.has(name))).toEqual([]);
});

test("a survivor passes only with its own reason, a needless reason fails, and verdicts are kept", async () => {
  const { passed, printed, folder } = await run([]);
  expect([passed, printed]).toEqual([false, expect.stringContaining(`SURVIVES: ${HARMLESS.name}`)]);

  const hunt = vi.spyOn(CaseHunter.prototype, "hunt");
  expect(await run([], { folder, listed: [HARMLESS.name] })).toMatchObject({
    passed: true,
    printed: expect.stringContaining("toy: 2 faults, 1 caught, 1 survive with a reason"),
  });
  for (const [listed, complaint] of [
    [[HARMLESS.name, HARMFUL.name], "LISTED, BUT CAUGHT"],
    [[HARMLESS.name, "optimized/gone.ts f: «1» becomes 2"], "LISTED, BUT GONE"],
    [["optimized/sketch.ts *"], "SURVIVES"],
  ]) {
    expect(await run([], { folder, listed })).toMatchObject({
      passed: false,
      printed: expect.stringContaining(complaint),
    });
  }
  expect(hunt).not.toHaveBeenCalled();
  hunt.mockRestore();
});

test("the campaign finds a listed fault, and --pin makes the corpus catch it too", async () => {
  const faults = () => faultsIn("optimized/engine.ts", ["nothing is counted", "this.symbols++;", ""]);
  const world = { source: { ...TOY, hunters: ["corpus"], faults }, folder: scratchFolder() };
  expect((await run([], world)).passed).toBe(false);
  expect((await run(["--with", "campaign", "--pin", "--only", "counted"], world)).passed).toBe(true);
  expect(readWholeCorpus(world.folder)).toMatchObject([
    { note: "catches the planted fault: nothing is counted" },
  ]);
  expect((await run([], world)).passed).toBe(true);
});

test("a site gets the widest cut that a case passes", async () => {
  const faults = () =>
    sourceOf("optimized-scale")
      .faults()
      .filter(({ name }) => name.includes("mulAdd: «a - aHigh»"));
  const { printed } = await run(["--verbose"], { source: { ...TOY, faults } });
  expect(printed.match(/^caught: .*/gm)).toEqual([
    expect.stringMatching(/cut to 20 bits$/),
    expect.stringMatching(/capped at 1048576$/),
  ]);
});

test("the cost tool catches a hidden loop", async () => {
  const { passed, printed } = await run(["--only", "every landmark: for", "--verbose"], {
    source: sourceOf("too-slow"),
  });
  expect([passed, printed]).toEqual([
    true,
    expect.stringMatching(/meter: symbol \d+ .* ticks for \d+ counted/),
  ]);
});

test("a run of jsfuzz that finds nothing is a survivor, and one that dies gives no verdict", async () => {
  const args = ["--with", "jsfuzz", "--sample", "1"];
  runJsfuzz.mockResolvedValue({ inputs: 9 });
  expect(await run(args)).toMatchObject({ passed: false, printed: expect.stringContaining("9 inputs pass") });
  runJsfuzz.mockResolvedValue({ crash: { cause: "it died" } });
  await expect(run(args)).rejects.toThrow(/no violation: it died/);
});

test.each([
  [["--only", "no such fault"], /no fault was chosen/],
  [["--named", "LICENSE"], /names a fault that does not exist: MIT License/],
  [["--with", "luck"], /--with must be/],
])("%j is an error", async (args, message) => {
  await expect(run(args)).rejects.toThrow(message);
});

test("each survivor needs one entry, with a reason", () => {
  expect([...parseSurvivors("// A comment.\na\n  It is\n  harmless.\n\n", "f")]).toEqual([
    ["a", "It is harmless."],
  ]);
  expect(() => parseSurvivors("a\nb\n  Harmless.", "f")).toThrow("f gives no reason for a");
  expect(() => parseSurvivors("a\n  One.\na\n  Two.", "f")).toThrow("two entries");
});
