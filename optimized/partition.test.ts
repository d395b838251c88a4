import { expect, test } from "vitest";
import { Partition } from "./partition.js";
import { append, sketchOf } from "./testing/sketch.js";

test.each([
  ["one letter", "a".repeat(150)],
  ["a long period", "abcdeedcba".repeat(15)],
  ["two mirror images", "abcdefghijklmnopqrstuvwxyzzyxwvutsrqponmlkjihgfedcba".repeat(3)],
])("on %s, each live centre has a stored segment, and each segment lists only its own", (_, text) => {
  const sketch = sketchOf("");
  const partition = new Partition(sketch);
  const owns = ({ start, size }, centre) => start <= centre && centre < start + size;
  let alive = [];
  for (const letter of text) {
    append(sketch, letter);
    partition.step();
    const { now } = sketch;
    alive = [...alive, now - 1].filter((centre) => text[2 * centre - now] === letter);
    const segments = partition.segments();
    expect(alive.filter((centre) => !segments.some((segment) => owns(segment, centre)))).toEqual([]);
    expect(segments.every((segment) => segment.centres.every((centre) => owns(segment, centre)))).toBe(true);
  }
});
