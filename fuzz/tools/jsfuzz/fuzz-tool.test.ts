// jsfuzz and the bundler have tests of their own. Here a stand-in for jsfuzz drives the real target.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { readCorpus, saveEntry } from "../corpus.js";
import { capture, entryOf, scratchFolder, VIOLATION } from "../testing/fixtures.js";
import { bundleTarget } from "./counted-bundle.js";
import { fuzzTool } from "./fuzz-tool.js";
import { runJsfuzz } from "./runner.js";
import { JsfuzzTarget } from "./target.js";

vi.mock("./counted-bundle.js");
vi.mock("./runner.js");

const CRASH = { input: Buffer.from("bad"), cause: "it hung or died" };
const READERS = { SEEDS: [Buffer.from("seed")], fuzz: async (bytes) => expect(`${bytes}`).not.toBe("bad") };

function setUp(run) {
  const [corpus, failures, printed] = [scratchFolder(), scratchFolder(), capture()];
  bundleTarget.mockResolvedValue({ load: async () => READERS });
  runJsfuzz.mockReset().mockImplementation(async (plan) => ({ inputs: 5, counters: 9, ...run(plan) }));
  const fuzz = (...args) => fuzzTool(["--corpus", corpus, "--failures", failures, ...args]);
  return { corpus, failures, printed, fuzz };
}

test("a clean run starts from the corpus, minimises it, and goes on to the readers", async () => {
  const check = () => ({ marks: ["mark"] });
  const { corpus, fuzz, printed } = setUp(({ folder }) =>
    new JsfuzzTarget(folder, {}, check).run(entryOf("new")),
  );
  await saveEntry(entryOf("longer", "jsfuzz input 07"), corpus);
  expect(await fuzz("--seconds", "3", "--seed", "4")).toBe(true);
  expect(runJsfuzz.mock.calls.flat()).toMatchObject([
    { seconds: 3, seed: 4, inputs: [Buffer.of(7)] },
    { inputs: READERS.SEEDS },
  ]);
  expect(readCorpus(corpus)).toEqual([entryOf("new")]);
  expect(printed()).toContain("readers: 5 inputs, 9 counters reached, no failure");
});

test("a run too short to measure the corpus leaves it alone", async () => {
  const { corpus, fuzz } = setUp(() => {});
  await saveEntry(entryOf("stored"), corpus);
  await expect(fuzz()).rejects.toThrow(/time ran out/);
  expect(readCorpus(corpus)).toHaveLength(1);
});

test("a violation is saved, with the command that replays it", async () => {
  const { failures, fuzz, printed } = setUp(({ folder }) => {
    expect(() => new JsfuzzTarget(folder, {}, () => ({ violation: VIOLATION })).run(entryOf("ab"))).toThrow();
    return { crash: CRASH };
  });
  expect(await fuzz()).toBe(false);
  expect(readCorpus(failures)).toEqual([entryOf("ab", "step 2, optimized, period: expected 2; found 3")]);
  expect(printed()).toContain(`palstream fuzz --replay ${join(failures, readdirSync(failures)[0])}`);
});

test("a hang is saved too", async () => {
  const { failures, fuzz } = setUp(() => ({ crash: CRASH }));
  expect(await fuzz("--target", "engines")).toBe(false);
  expect(readCorpus(failures)).toMatchObject([{ note: CRASH.cause }]);
});

test("a failure of the readers is saved, and the printed flags replay it", async () => {
  const { fuzz, printed } = setUp(() => ({ crash: CRASH }));
  expect(await fuzz("--target", "readers")).toBe(false);
  const [, flag, file] = /npm run fuzz -- (\S+) (.+)/.exec(printed());
  expect(readFileSync(file)).toEqual(CRASH.input);
  expect(await fuzz(flag, file)).toBe(false);
  expect(await fuzz(flag, "LICENSE")).toBe(true);
  await expect(fuzz(flag, "missing")).rejects.toThrow("missing does not exist");
});
