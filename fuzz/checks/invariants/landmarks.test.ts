import { expect, test } from "vitest";
import { isLandmark } from "../../../reference/landmarks.js";
import { DueCentres, LandmarkCursor } from "./landmarks.js";
import { Tiling } from "./tiling.js";

const range = (from, to) => Array.from({ length: to - from }, (_, index) => from + index);

const BINARY = [0, 1, 3, Infinity].flatMap((top) => [12, 13].map((size) => ({ base: 2, size, top })));
const SPARSE = [2, 4, 64, 2 ** 41].map((base) => ({ base, size: 4, top: Infinity }));

test.each([...BINARY, ...SPARSE])("the cursor gives exactly the landmarks of %j", (scheme) => {
  const cursor = new LandmarkCursor(scheme);
  for (let now = 0; now < 300; now += 1 + (now >> 5)) {
    for (const from of [0, now >> 1, now]) {
      const listed = [];
      for (let at = cursor.first(from, now); at <= now; at = cursor.after(at)) listed.push(at);
      expect(listed).toEqual(range(from, now + 1).filter((position) => isLandmark(scheme, position, now)));
    }
  }
});

test.each(BINARY)("the due centres of %j are those whose mirror is a landmark", (scheme) => {
  const due = new DueCentres(scheme);
  for (let now = 1; now < 150; now++) {
    const count = due.list(20, now);
    const isDue = (centre) => 2 * centre >= now && isLandmark(scheme, 2 * centre - now, now);
    expect(due.centres.slice(0, count)).toEqual(range(20, Math.max(20, now)).filter(isDue));
  }
});

test("the tiling has 3 to 5 tiles of each size, and 1 to 5 of the largest", () => {
  const tiling = new Tiling((left, right) => (left === right ? 2 * left : Number.NaN));
  const broken = range(1, 3000).filter((now) => {
    tiling.add(1);
    const { tiles } = tiling;
    const counts = range(0, Math.log2(tiles[0]) + 1).map(
      (rank) => tiles.filter((size) => size === 2 ** rank).length,
    );
    const isOrdered = tiles.every((size, at) => at === 0 || size <= tiles[at - 1]);
    const covers = tiles.reduce((sum, size) => sum + size) === now;
    return !(isOrdered && covers && Math.max(...counts) <= 5 && Math.min(...counts.slice(0, -1)) >= 3);
  });
  expect(broken).toEqual([]);
});
