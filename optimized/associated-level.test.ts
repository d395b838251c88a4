import { expect, test } from "vitest";
import { isLandmark } from "../reference/landmarks.js";
import { MAX_LEVELS } from "./constants.js";
import { DenseSegment } from "./dense.js";
import { testedLengths } from "./schedule.js";
import { append, sketchOf } from "./testing/sketch.js";

/** The lowest level whose reach passes the length. */
function levelOf(length, size) {
  let level = 0;
  while (length >= size * 2 ** level) level++;
  return level;
}

test("Lemma 5.1: the associated levels are those of the tested lengths, and never more than 3", () => {
  let most = 0;
  for (let size = 12; size <= 140; size++) {
    const sketch = sketchOf("", { size });
    for (const segmentSize of [8, 16, 32]) {
      const { shortest, longest } = testedLengths(segmentSize);
      const levels = new DenseSegment(0, segmentSize, 0, segmentSize, sketch).levels.map(
        ({ level }) => level,
      );
      const lowest = levelOf(shortest, size);
      expect(levels).toEqual(
        Array.from({ length: levelOf(longest, size) - lowest + 1 }, (_, at) => lowest + at),
      );
      most = Math.max(most, levels.length);
    }
  }
  expect(most).toBe(MAX_LEVELS);
});

test.each([
  [12, 2],
  [12, 6],
  [40, 2],
  [40, 6],
  [40, 12],
  [100, 4],
])(
  "b = %i, period %i: only due centres run, each once, and the 5 leftmost successes are among them",
  (size, period) => {
    const half = "a".repeat(period / 2 - 1);
    const letterAt = (position) => `${half}bb${half}`[position % period];
    const [start, segmentSize] = [448, 64];
    const anchor = start + ((period / 2 - (start % (period / 2))) % (period / 2));
    const centres = [];
    for (let centre = anchor; centre < start + segmentSize; centre += period / 2) centres.push(centre);

    const born = start + 4.5 * segmentSize - 4;
    // The period starts at 130, so the later steps find only some of the centres alive.
    const sketch = sketchOf(
      Array.from({ length: born }, (_, at) => (at < 130 ? "x" : letterAt(at))),
      { size },
    );
    const segment = new DenseSegment(start, segmentSize, anchor, period, sketch);
    let successes = 0;
    for (let now = born; now < start + 9 * segmentSize - 4; now++) {
      sketch.ran.length = 0;
      segment.run(sketch);
      const scheme = { base: 2, size, top: Infinity };
      const due = centres.filter((centre) => 2 * centre >= now && isLandmark(scheme, 2 * centre - now, now));
      const leftmost = due.filter((centre) => 2 * centre - now >= 130).slice(0, 5);
      expect(due.filter((centre) => sketch.ran.includes(centre))).toHaveLength(sketch.ran.length);
      expect(leftmost.filter((centre) => !sketch.ran.includes(centre))).toEqual([]);
      successes += leftmost.length;
      append(sketch, letterAt(now));
    }
    expect(successes).toBeGreaterThan(0);
  },
);

test("one level runs 7 centres at most, and counts itself, each comparison and each buffer update", () => {
  const sketch = sketchOf("a".repeat(400), { top: 0 });
  const segment = new DenseSegment(192, 32, 192, 2, sketch);
  sketch.meter.ops = 0;
  segment.run(sketch);
  expect(sketch.ran).toEqual([200, 201, 202, 203, 204, 205, 206]);
  expect(sketch.meter.ops).toBe(1 + 7 + 7);
  expect(segment.words).toBe(4 + 5 + 10);
});

test("a run is kept when two blocks fit in the segment, and making a level is counted", () => {
  const sketch = sketchOf("a".repeat(400), { top: 0 });
  expect(new DenseSegment(192, 32, 192, 18, sketch).levels[0].run).toBeUndefined();
  // One level visited, and two steps of gcd(18, 1).
  expect(sketch.meter.ops).toBe(1 + 2);
  expect(new DenseSegment(192, 32, 192, 16, sketch).levels[0].run).toMatchObject({ left: 0, right: 400 });
});
