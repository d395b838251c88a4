import { expect, test, vi } from "vitest";
import { randomBases } from "../../../bench/bases.js";
import { listKernel } from "../kernel.js";
import { Lister } from "../lister.js";
import { REAL_SIZES } from "../sizes.js";
import { openHelpers } from "./node-helpers.js";

const QUERY = { mode: "dna", minArm: 12, maxLoop: 100, mismatches: 1 };
const TEXT = randomBases(1_000_000);

/** Returns the hits, and how many calls of the sieve the main thread made itself. */
function listed(threads, helpers) {
  const sieve = vi.fn(listKernel().sieve);
  const sizes = { ...REAL_SIZES, intake: 4096, openHelpers: () => helpers };
  const lister = new Lister({ ...QUERY, threads }, sizes, { ...listKernel(), sieve });
  const hits = [];
  for (let offset = 0; offset < TEXT.length; ) {
    offset = lister.feed(TEXT, offset, true);
    while (lister.next()) hits.push([lister.start, lister.end, lister.arm].join());
  }
  return { hits, calls: sieve.mock.calls.length };
}

const alone = listed(1, []);

test("a real thread takes over calls of the sieve, and the hits stay the same", () => {
  const [helper] = openHelpers(1);
  const awaited = (job) => {
    helper(job);
    for (let tries = 0; tries < 2000 && Atomics.load(job.isFinished, 0) === 0; tries++)
      Atomics.wait(job.isFinished, 0, 0, 5);
  };
  const { hits, calls } = listed(2, [awaited]);
  expect(hits.length).toBeGreaterThan(10);
  expect(hits).toEqual(alone.hits);
  expect(calls).toBeLessThan(0.75 * alone.calls);
});

test("a helper that never answers changes nothing, and is given only two jobs", () => {
  const dead = vi.fn();
  expect(listed(2, [dead]).hits).toEqual(alone.hits);
  expect(dead).toHaveBeenCalledTimes(2);
});
