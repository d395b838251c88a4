import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { InputError, list, OptionError } from "../../index.js";
import { MAX_ARM } from "./constants.js";

async function all(input, options) {
  const hits = [];
  for await (const hit of list(input, options)) hits.push(hit);
  return hits;
}

test("no hit spans two records", async () => {
  expect(await all(gzipSync(">a\nccGAA\n>b\nTTCgg\n>c\nGA\nAUUC\n"), { mode: "dna", minArm: 3 })).toEqual([
    { record: "c", start: 0, end: 6, arm: 3, loop: 0 },
  ]);
});

test("positions count code points, or letters", async () => {
  expect(await all("é😀ĀĀ😀", { minArm: 2, name: "wide" })).toEqual([
    { record: "wide", start: 1, end: 5, arm: 2, loop: 0 },
  ]);
  expect(await all("So: Race car!", { minArm: 3, maxLoop: 1, letters: true })).toMatchObject([
    { start: 2, end: 9 },
  ]);
});

test("an arm past the limit is marked as cut", async () => {
  const [hit] = await all(`${"A".repeat(MAX_ARM + 1)}${"T".repeat(MAX_ARM + 1)}`, { mode: "dna", minArm: 8 });
  expect(hit).toEqual({ record: "input", start: 1, end: 2 * MAX_ARM + 1, arm: MAX_ARM, loop: 0, cut: true });
});

test("a hit says how many mismatches it has, if any number of them was asked for", async () => {
  const options = { mode: "dna", minArm: 6, minLoop: 3, maxLoop: 4, wobble: true };
  expect(await all("GGACGCAAAAGCUUUC", { ...options, mismatches: 1 })).toEqual([
    { record: "input", start: 0, end: 16, arm: 6, loop: 4, mismatches: 1 },
  ]);
  expect(await all("GGACGCAAAAGCGUUC", options)).toEqual([
    { record: "input", start: 0, end: 16, arm: 6, loop: 4 },
  ]);
});

test("a loop may be longer than all that is held in memory", async () => {
  const [arm, loop] = ["GATTACAGGCTTAACGCCATAGTCTGAGCCAA", 2 * MAX_ARM + 2 ** 21];
  const changed = "TTGGCTCAGACTATGGCGTTAAGCCTGAAATC";
  const options = { mode: "dna", minArm: 32, maxLoop: 10 ** 9, minLoop: loop - 10, mismatches: 1 };
  expect(await all(arm + "N".repeat(loop) + changed, options)).toMatchObject([
    { start: 0, arm: 32, loop, mismatches: 1 },
  ]);
});

test("two lists may take turns", async () => {
  const [one, other] = ["xaaybbz", "ccxyzdd"].map((text) => list(text, { minArm: 1 }));
  const starts = [];
  for (const hits of [one, other, one, other]) starts.push((await hits.next()).value.start);
  expect(starts).toEqual([1, 0, 4, 5]);
});

test("leaving the loop closes an endless input", async () => {
  let isClosed = false;
  function* endless() {
    try {
      for (;;) yield "xabbay";
    } finally {
      isClosed = true;
    }
  }
  for await (const { start } of list(endless(), { minArm: 2 })) if (start > 100) break;
  expect(isClosed).toBe(true);
});

test("a hit comes from plain text whose stream has fallen silent", async () => {
  async function* silent() {
    yield "xabbay z";
    await new Promise(() => {});
  }
  expect((await list(silent(), { minArm: 2 }).next()).value).toMatchObject({ start: 1, end: 5 });
});

test("bad input is thrown after the hits before it", async () => {
  const hits = list(">a\nGAATTCAA!", { mode: "dna", minArm: 3 });
  expect((await hits.next()).value).toMatchObject({ start: 0, end: 6 });
  await expect(hits.next()).rejects.toThrow(InputError);
});

test.each([
  undefined,
  { minArm: 0 },
  { minArm: "3" },
  { minArm: 1.5 },
  { minArm: MAX_ARM + 1 },
  { minArm: 1, maxLoop: -1 },
  { minArm: 1, maxLoop: 65_537 },
  { minArm: 1, mode: "rna" },
  { minArm: 31, maxLoop: 65_537, mismatches: 1 },
  { minArm: 1, mismatches: -1 },
  { minArm: 1, minLoop: 1 },
  { minArm: 1, threads: 0 },
  { minArm: 1, wobble: true },
  { minArm: 1, mode: "dna", wobble: "yes" },
])("the options %j are refused at once", (options) => {
  expect(() => list("abba", options)).toThrow(OptionError);
});
