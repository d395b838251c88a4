import { afterEach, expect, test } from "vitest";
import { meter } from "./meter.js";

afterEach(() => Object.assign(meter, { left: Infinity, refused: undefined }));

function ticksOf(work) {
  meter.left = 1000;
  work();
  return 1000 - meter.left;
}

test("arithmetic takes only numbers, and a comparison no long string", () => {
  expect(ticksOf(() => [meter.operand(7), meter.compared("dense"), meter.compared([])])).toBe(0);
  expect(meter.refused).toBeUndefined();
  meter.compared("a".repeat(80));
  expect(meter.refused.what).toBe("a long string");
});

test("a list that grows past a power of two pays for its copy", () => {
  const growing = (length) => ticksOf(() => meter.afterWrite(meter.beforeWrite(Array(length)).push(0)));
  expect([63, 64, 65].map(growing)).toEqual([1, 65, 1]);
});

test("work aside is free, an overrun stops, and only a count notes what has no price", () => {
  meter.refuse("before");
  expect(ticksOf(() => meter.aside(() => meter.charge(5)))).toBe(0);
  meter.refuse("during", "a.ts:1");
  expect(meter.refused).toEqual({ what: "during", where: "a.ts:1" });
  expect(() => meter.charge(1001)).toThrow("out of ticks");
});
