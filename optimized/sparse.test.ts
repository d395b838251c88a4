import { expect, test } from "vitest";
import { SparseSegment } from "./sparse.js";
import { sketchOf } from "./testing/sketch.js";

test("centres that fail or can never run again are dropped, and the others keep their order", () => {
  const sketch = sketchOf("abbaabba");
  const segment = new SparseSegment(0, 8, [2, 4, 5, 6]);
  segment.run(sketch);
  expect([segment.centres, segment.isEmpty, segment.words]).toEqual([[4, 6], false, 4]);
  // Four visits and three comparisons.
  expect(sketch.meter.ops).toBe(7);
});

test("a centre whose mirror is no landmark waits", () => {
  const sketch = sketchOf("abcdefghijklmnopq");
  const segment = new SparseSegment(10, 2, [10]);
  segment.run(sketch);
  expect([segment.centres, sketch.ran]).toEqual([[10], []]);
});
