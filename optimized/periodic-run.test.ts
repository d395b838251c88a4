import { expect, test } from "vitest";
import { PeriodicRun } from "./periodic-run.js";
import { append, sketchOf } from "./testing/sketch.js";

test("both ends are found to within a block, wherever the period breaks", () => {
  for (let left = 0; left <= 20; left++) {
    for (let right = 28; right <= 47; right++) {
      const text = "x".repeat(left) + "a".repeat(right - left) + "y".repeat(47 - right);
      const run = new PeriodicRun(20, 4, 2, sketchOf(text));
      expect([run.left, run.right]).toEqual([4 * Math.ceil(left / 4), 4 * Math.floor(right / 4)]);
    }
  }
});

test("the search stops where the ghosts end, and counts each step with its comparison", () => {
  const sketch = sketchOf("a".repeat(100));
  const run = new PeriodicRun(84, 2, 0, sketch);
  expect([run.left, run.right]).toEqual([54, 100]);
  // 15 blocks to the left take 4 steps, and 7 to the right take 3.
  expect(sketch.meter.ops).toBe(2 * (4 + 3));
});

test("the right end follows the text with one comparison a block, until the period breaks", () => {
  const sketch = sketchOf("abba".repeat(3));
  const run = new PeriodicRun(4, 4, 0, sketch);
  const before = sketch.meter.ops;
  const later = "abbaabbaabbxabbaabba";
  for (const letter of later) {
    append(sketch, letter);
    run.follow(sketch);
  }
  expect(run.right).toBe(20);
  expect(sketch.meter.ops - before - 2 * later.length).toBe(3);
  expect(run.firstHopefulCentre).toBe(9);
});
