// Checks the paper's way of telling in O(1) time whether a position is a landmark.

import type { Claim, SearchOutcome } from "../claim.js";
import { describeLevels, type Levels, levelReach, strictLevel } from "../printed/landmarks.js";
import { firstFailure, nest, range, sized } from "../search.js";

/** Section 2's list: 2^λ·(⌊h/2^λ⌋ − i) for i below b_λ. */
function listed({ size, top, topSize }: Levels, now: number): Set<number> {
  const positions = new Set<number>();
  for (const level of range(0, top)) {
    const newest = now >> level;
    const count = Math.min(level === top ? topSize : size, newest + 1);
    for (const index of range(0, count - 1)) positions.add((newest - index) << level);
  }
  return positions;
}

function* schemes(): Generator<Levels> {
  for (const [size, top] of nest([1, 2, 5, 12], () => range(0, 4))) {
    for (const topSize of [1, size, Infinity]) yield { size, top, topSize };
  }
}

export function searchLookup(
  steps: number,
  levelsToTry: (position: number, top: number) => number[],
): SearchOutcome {
  return firstFailure(nest(range(1, steps), schemes), ([now, levels]) => {
    const landmarks = listed(levels, now);
    const isFound = (position: number): boolean =>
      levelsToTry(position, levels.top).some(
        (level) => level >= 0 && position % (1 << level) === 0 && now - position < levelReach(levels, level),
      );
    const wrong = [...range(0, now)].find((position) => isFound(position) !== landmarks.has(position));
    return wrong !== undefined && `${describeLevels(levels)}, h = ${now}: position ${wrong} is misjudged`;
  });
}

export const LOOKUP: Claim = {
  id: "lookup",
  title: "Section 3: finding a landmark in O(1)",
  statement:
    "To tell whether a position is a landmark, it is enough to look at the last level and at the level " +
    "of the largest power of 2 that divides the position.",
  reading:
    "Where that power is 2^L or more, as for position 0, the second level is L − 1. This matters only " +
    "if b_L is smaller than the other sizes, which section 2 allows and no scheme uses.",
  verdict: "holds",
  finding: "It is enough to look at two levels",
  checks: [
    {
      target: "statement",
      asserts: "Those two levels give the same answer as the list of all landmarks.",
      evidence: "enumerated",
      over: "h up to 200 and 60 schemes with L ≤ 4, each at every position",
      search: (effort) =>
        searchLookup(sized(effort, 40, 200), (position, top) => [
          top,
          Math.min(strictLevel(position), top - 1),
        ]),
    },
  ],
  remarks: ["It takes the number of trailing zeros of a word to be one operation."],
  theorems: {
    one_level_decides_a_landmark: ["an unbounded or absent last level", "there one level is enough"],
    machine_is_the_optimized_run: "cyclic arrays with O(1) access hold every fingerprint that is read",
  },
  code: ["proofs-notes/audit/section2/lookup.ts", "optimized/landmarks.ts"],
};
