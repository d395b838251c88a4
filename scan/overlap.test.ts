// Calls that overlap, or are never finished, must hold little memory each, and no WebAssembly instance of their own.

import { afterEach, expect, test, vi } from "vitest";
import { list, longestPalindrome, scan } from "../index.js";

afterEach(() => vi.restoreAllMocks());

const CALLS = 50;
const WIDE = "xaббay\nxaббay";
/** Its first answer is not exact, so it is read again. */
const LONG = `xб${"a".repeat(1501)}yz\nb`;

test.each([
  ["list", () => list(WIDE, { minArm: 1, lines: true }).next()],
  ["list with mismatches", () => list(WIDE, { minArm: 1, maxLoop: 100, mismatches: 1, lines: true }).next()],
  ["scan", () => scan(WIDE, { lines: true }).next()],
  ["scan --exact", () => scan(LONG, { exact: true, lines: true }).next()],
  ["longestPalindrome", async () => ({ value: longestPalindrome(WIDE) })],
])("%s takes little memory for each of many calls at once", async (_, start) => {
  await start();
  const instances = vi.spyOn(WebAssembly, "Instance");
  const before = process.memoryUsage().arrayBuffers;
  const steps = await Promise.all(Array.from({ length: CALLS }, start));
  expect((process.memoryUsage().arrayBuffers - before) / CALLS).toBeLessThan(2 ** 20);
  expect(steps.every(({ value }) => value.end > value.start)).toBe(true);
  expect(instances).not.toHaveBeenCalled();
});
