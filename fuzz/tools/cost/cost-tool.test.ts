// Shows that each rule of `npm run cost` can fail. The whole command is a step of CI.

import { expect, test } from "vitest";
import { SLOW_FAULTS } from "../faults/sources/too-slow.js";
import { checkMemory } from "./memory/check.js";
import { formatSection } from "./report.js";
import { ofSize } from "./schemes.js";
import { checkWorst, searchWorst } from "./search.js";
import { checkGrowth, judged } from "./steps.js";
import { Ticking } from "./ticks/count.js";

const STEP = { mode: "even", scheme: ofSize(12), symbols: 1024, ticks: 500, ops: 10, opsBudget: 2000 };

test.each([
  [{ ticks: 30_000, ops: 1500 }, "takes 30000 ticks, and"],
  [{ ticks: 900 }, "900 ticks for 10 counted operations"],
  [{ ops: 2001 }, "2001 operations"],
  [{ trouble: "it threw" }, "symbol 1024 in mode even at b = 12: it threw"],
])("a step with %j is refused", (change, message) => {
  expect(judged(STEP)).toBe(STEP);
  expect(() => judged({ ...STEP, ...change })).toThrow(message);
});

test("a worst step that grows with b or 1/E is refused, even within its budgets", () => {
  const growing = (isCostly) => {
    const steps = ({ scheme }) => [{ ...STEP, ticks: isCostly(scheme) ? 800 : 400 }];
    return () => checkGrowth({ feed: steps, leap: steps });
  };
  expect(growing(({ size }) => size > 1000)).toThrow("from 400 to 800 ticks at b = 4096");
  expect(growing(({ top }) => top === 0)).toThrow("at E = 0");
  expect(formatSection(growing(() => false)())).toMatch(/random, any, to 2\^14( +400){6}\n/);
});

test("the search climbs above its start, and a jump costs about what feeding does", async () => {
  const engine = await Ticking.load();
  const search = { bits: [12], modes: ["even"], seed: 1 };
  const [[start], [climbed]] = [0, 20].map((rounds) => searchWorst(engine, { ...search, rounds }));
  expect(climbed.ticks.ticks).toBeGreaterThan(start.ticks.ticks);
  expect(checkWorst(engine, { ...search, rounds: 0 }).rows[1]).toContain(start.ticks.ticks);

  const setting = { mode: "even", scheme: ofSize(128) };
  const fed = [...engine.feed(setting, Array(1024).fill(97))].at(-1);
  const [jumped] = engine.leap({ ...setting, folds: [[2, 2000]], start: 1023, steps: 1 });
  // A jump leaves out dead centres that feeding would still list.
  for (const count of ["ops", "ticks"]) expect(Math.abs(jumped[count] / fed[count] - 1)).toBeLessThan(0.1);
});

test("memory is within budget, unless the text is kept", async () => {
  const plans = [{ name: "optimized", family: "random", mode: "even", scheme: ofSize(12), symbols: 2 ** 16 }];
  expect((await checkMemory(new Map(), plans)).rows).toHaveLength(3);
  const { plant } = SLOW_FAULTS.find(({ name }) => name.endsWith("a string in the module"));
  await expect(checkMemory(plant(), plans)).rejects.toThrow(/bytes are retained \(optimized/);
});
