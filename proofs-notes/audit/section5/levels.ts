// Checks Lemmas 5.1 and 5.2, which say on which levels a segment's mirrors fall and how far back their ghosts reach.
// Neither depends on the text.

import type { Claim, Effort, SearchOutcome } from "../claim.js";
import {
  additiveLevels,
  describeLevels,
  isLandmark,
  type Levels,
  lowestLevel,
  mirror,
  oldestGhost,
  strictLevel,
  uniformLevels,
} from "../printed/landmarks.js";
import { describeSegment, type Life, lives, moments } from "../printed/partition.js";
import { firstFailure, nest, sized } from "../search.js";

/** The level that a position counts for, if any. */
type Attribution = (levels: Levels, position: number, now: number) => number | undefined;

/** Section 2's "strictly on". Position 0 is on no level strictly, and all levels from L up count as one. */
export const strictlyOn: Attribution = (levels, position, now) =>
  position > 0 && isLandmark(levels, position, now) ? Math.min(strictLevel(position), levels.top) : undefined;

const SCHEMES = [...[12, 13, 16, 23].map((size) => uniformLevels(size)), additiveLevels(3)];

export const LIVES =
  "the segments that are destroyed within 1,000 steps, in that order, on five schemes with b from 12 to 23";

function cases(effort: Effort, smallest: number): Iterable<[Life, Levels]> {
  return nest(
    [...lives(sized(effort, 200, 1000))].filter((life) => life.size >= smallest),
    () => SCHEMES,
  );
}

export function associatedLevels(life: Life, levels: Levels, attribution: Attribution): number[] {
  const found = new Set<number | undefined>();
  for (const { now, centre } of moments(life)) found.add(attribution(levels, mirror(centre, now), now));
  return [...found].filter((level) => level !== undefined).sort((a, b) => a - b);
}

export function searchLevelCount(effort: Effort, attribution: Attribution, most: number): SearchOutcome {
  return firstFailure(cases(effort, 1), ([life, levels]) => {
    const found = associatedLevels(life, levels, attribution);
    return (
      found.length > most &&
      `${describeLevels(levels)}: ${describeSegment(life)} has the levels ${found.join(", ")}`
    );
  });
}

/** Mirrors below `leastMirror` are excused. Only segments of length 8 and more can be dense. */
export function searchGhosts(effort: Effort, factor: number, leastMirror: number): SearchOutcome {
  return firstFailure(cases(effort, 8), ([life, levels]) => {
    // The lowest associated level has the shortest reach.
    const [level] = associatedLevels(life, levels, lowestLevel);
    if (level === undefined) return false;
    for (const { now, centre } of moments(life)) {
      const position = mirror(centre, now);
      if (position >= leastMirror && position < oldestGhost(levels, level, now, factor)) {
        return `${describeLevels(levels)}: level ${level} is associated with ${describeSegment(life)}, but at h = ${now} it has no ghost up to 2c − h − 2 = ${position}, for c = ${centre}`;
      }
    }
    return false;
  });
}

export const FEW_LEVELS: Claim = {
  id: "5.1",
  title: "Lemma 5.1: few levels matter to a segment",
  statement:
    "At most 4 levels are associated with a segment, where a level is associated if 2c − h − 2 is a " +
    "landmark strictly on it for some centre c of the segment.",
  reading:
    "“Strictly on level λ” means that λ is the lowest level that holds the position, as the proof " +
    "uses the words. Section 2 defines them as an odd multiple of 2^λ.",
  verdict: "typo",
  finding: "The proof uses “strictly on level” in another sense than section 2",
  checks: [
    {
      target: "notation",
      asserts: "With section 2's definition, a segment has at most 4 associated levels over its whole life.",
      evidence: "enumerated",
      over: LIVES,
      search: (effort) => searchLevelCount(effort, strictlyOn, 4),
      repair: {
        says: "Associate a level when it is the lowest that holds 2c − h − 2.",
        search: (effort) => searchLevelCount(effort, lowestLevel, 4),
      },
    },
  ],
  survives: "The lemma holds in the sense of its proof, which serves the rest of section 5 just as well.",
  theorems: {
    lemma_5_1: ["the number of levels", "the repaired lemma, with 3 for 4"],
    printed_5_1_fails: "with section 2's definition there can be 5",
  },
  code: ["proofs-notes/audit/section5/levels.ts", "optimized/associated-level.ts"],
};

export const GHOSTS: Claim = {
  id: "5.2",
  title: "Lemma 5.2: the ghosts reach far enough",
  statement:
    "If a level is associated with a segment, then for each centre c of the segment one of that level's " +
    "4b ghosts lies at or before 2c − h − 2.",
  reading:
    "Position 0 counts as a ghost. Levels are associated as in the repair of 5.1, which asks the most " +
    "of the ghosts.",
  verdict: "typo",
  finding: "It omits the condition 2c − h − 2 ≥ 0",
  checks: [
    {
      target: "notation",
      asserts:
        "There is such a ghost at every step of the life of a segment that is long enough to be dense.",
      evidence: "enumerated",
      over: LIVES,
      search: (effort) => searchGhosts(effort, 4, -Infinity),
      repair: { says: "Add: provided that 2c − h − 2 ≥ 0.", search: (effort) => searchGhosts(effort, 4, 0) },
    },
  ],
  survives: "The lemma holds for every centre that can still run, and the paper needs no more.",
  theorems: {
    lemma_5_2: ["all", "the repaired lemma, with 3b ghosts, for either sense of associated"],
    printed_5_2_fails_near_start: "the proviso is needed",
  },
  code: ["proofs-notes/audit/section5/levels.ts", "optimized/landmarks.ts"],
};
