import { expect, test } from "vitest";
import { additive, multiplicative } from "../../core/guarantee.js";
import { caseOfRun } from "../cases/cases.js";
import { parseShard, resolvePlan, runsOf, shareOf } from "./plan.js";

async function runs(bounds, shard) {
  const plan = resolvePlan(bounds, {}, parseShard(shard));
  const tally = { runs: 0, steps: 0 };
  const made = [];
  for await (const run of runsOf(plan, tally, {})) {
    made.push(run);
    tally.steps += 10;
  }
  return { made, share: shareOf(plan) };
}

test("shards split the runs, with none left out and none made twice", async () => {
  const shards = await Promise.all(["1/3", "2/3", "3/3"].map((shard) => runs({ runs: 8 }, shard)));
  expect(shards.map(({ made }) => made)).toEqual([
    [0, 3, 6],
    [1, 4, 7],
    [2, 5],
  ]);
  expect(shards.map(({ share }) => share.runs)).toEqual([3, 3, 2]);
});

test("a shard stops once it has its share of the steps", async () => {
  expect((await runs({ steps: 61 }, "2/2")).made).toEqual([1, 3, 5, 7]);
});

const cases = (setup) => Array.from({ length: 300 }, (_, run) => caseOfRun(run, setup));

test("cases vary in mode, guarantee and length, and neighbouring seeds share none", () => {
  const all = [...cases({ seed: 1 }), ...cases({ seed: 2 })];
  expect(new Set(all.map(({ seed }) => seed)).size).toBe(600);
  expect(new Set(all.map(({ mode }) => mode)).size).toBe(3);
  expect(new Set(all.map(({ guarantee }) => JSON.stringify(guarantee))).size).toBeGreaterThan(15);
  const kinds = new Set(all.map(({ program }) => program?.kind));
  expect(kinds).toEqual(new Set([undefined, "walk", "long", "calls", "list", "exact"]));
  expect(all.some(({ program }) => program?.to > 2 ** 39)).toBe(true);
});

test.each([additive(0), multiplicative(1e-6)])(
  "a given mode and guarantee hold for every case",
  (guarantee) => {
    for (const fuzzCase of cases({ seed: 1, mode: "dna", guarantee })) {
      expect([fuzzCase.mode, fuzzCase.guarantee]).toEqual(["dna", guarantee]);
      expect(fuzzCase.text.length).toBeLessThanOrEqual(4096);
      expect(String.fromCodePoint(...fuzzCase.text)).toMatch(/^[ACGTN]*$/);
    }
  },
);
