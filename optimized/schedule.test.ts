import { expect, test } from "vitest";
import { mergingRank, mergingStart, testedLengths } from "./schedule.js";

/** The partition after each step, as lists of starts by rank. */
function* partitions(steps) {
  const ranks = [[]];
  for (let now = 1; now <= steps; now++) {
    ranks[0].push(now - 1);
    const [rank, start] = [mergingRank(now), mergingStart(now)];
    if (start >= 0) {
      expect(ranks[rank].splice(0, 2)).toEqual([start, start + 2 ** rank]);
      ranks[rank + 1] = [...(ranks[rank + 1] ?? []), start];
    }
    yield { now, ranks };
  }
}

test("Lemma 4.1: the oldest pair of a size merges, and each size but the largest keeps 3 to 5 segments", () => {
  const counts = new Set();
  for (const { ranks } of partitions(1500)) {
    for (const starts of ranks.slice(0, -1)) counts.add(starts.length);
    expect(ranks.at(-1).length).toBeLessThanOrEqual(5);
  }
  expect([...counts].sort()).toEqual([3, 4, 5]);
});

test("testedLengths are exactly the least and the most that a segment's centres reach", () => {
  const seen = [];
  for (const { now, ranks } of partitions(1500)) {
    ranks.forEach((starts, rank) => {
      const { shortest, longest } = seen[rank] ?? { shortest: Infinity, longest: 0 };
      seen[rank] = {
        shortest: Math.min(shortest, 2 * (now - (starts.at(-1) + 2 ** rank - 1))),
        longest: Math.max(longest, 2 * (now - starts[0])),
      };
    });
  }
  for (let rank = 1; rank <= 6; rank++) expect(testedLengths(2 ** rank)).toEqual(seen[rank]);
});
