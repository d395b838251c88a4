// This test has a file of its own, because V8 drops its counts of coverage when a session of its profiler ends.

import { expect, test } from "vitest";
import { DenseSegment } from "../../optimized/dense.js";
import { replay } from "./node-replay.js";
import { plant, sleep, textCase } from "./testing/cases.js";

test("a hang is stopped, and traced to its step and its function", async () => {
  plant(DenseSegment, "run", (sound, sketch) => {
    if (sketch.now === 90) sleep(Infinity);
    sound();
  });
  const seen = { step: 150, engine: "an engine", rule: "hang", expected: "a result", found: "none" };
  const saved = { fuzzCase: textCase("a".repeat(150)), note: "", violation: seen };
  const { violation, steps, notes } = await replay(saved, { name: "case.json", seconds: 1.5 });
  expect(violation).toMatchObject({ rule: "hang", engine: "optimized", step: 90, site: { segment: {} } });
  expect(violation.sources[0].file).toBe("optimized/partition.ts");
  expect(steps.map(({ state }) => state.step)).toEqual([89, 90]);
  expect(notes).toEqual([expect.stringContaining("got stuck in this step")]);
});
