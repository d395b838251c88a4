import { expect, test } from "vitest";
import { addBranchCounters, COUNTERS } from "./branch-counters.js";

const SOURCE = `(n, step = 1) => {
  if (n > 0) if (n > 9) return "big";
  while (n > 5) if ((n -= step) === 7) return "seven";
  switch (n) { case 1: n ||= 4; }
  return n > 2 && n < 5 ? ((a) => ({ a }))(n).a : "other";
}`;

test("counted code gives the same results, and each new path moves a new counter", () => {
  let slots = 0;
  const code = addBranchCounters(SOURCE, () => slots++);
  const counters = new Float64Array(slots);
  const [plain, counted] = [SOURCE, code].map((text) => new Function(COUNTERS, `return ${text}`)(counters));
  const reached = [10, 8, 6, 0, 1, 3, 3].map((n) => {
    expect(counted(n)).toBe(plain(n));
    return counters.filter(Boolean).length;
  });
  expect(reached).toEqual([4, 7, 11, 12, 13, 15, 15]);
  expect(slots).toBe(16);
});
