// This file states what a sparse segment, which is a short list of centres, must do in its turn.

import { type Invariant, listFlaw, say } from "../invariant.js";
import type { Turn } from "../moments.js";
import { isLandmark } from "../paper.js";

const RUN = "optimized/sparse.ts SparseSegment.run";
const SURVIVES = "optimized/sparse.ts survives";
const REMOVE = "optimized/short-list.ts removeAt";

export const runsWhatIsDue: Invariant<Turn> = {
  rule: "process",
  meaning:
    "A sparse segment tests, once each, just those listed centres whose palindromes would start at a landmark.",
  statement: "Section 3 and Theorem 4.6",
  keptBy: [SURVIVES, RUN, "optimized/landmarks.ts Landmarks.isLandmark", "optimized/sketch.ts Sketch.mirror"],
  check({ before, made, truth, now }) {
    const due = before.centres.filter((centre) => isLandmark(truth.scheme, 2 * centre - now, now));
    // The order of the tests is the engine's own choice.
    const isSame = due.length === made.tested.length && due.every((centre) => made.tested.includes(centre));
    return isSame ? undefined : listFlaw("tests of the centres", due, made.tested);
  },
};

export const keepsLiveCentres: Invariant<Turn> = {
  rule: "live centre",
  meaning: "A centre stays on its list for as long as its palindrome keeps growing.",
  statement: "Theorem 4.6",
  keptBy: [SURVIVES, RUN, REMOVE, "optimized/sketch.ts Sketch.runProcess"],
  check({ before, segment: { centres }, truth, now }) {
    const centre = before.centres.find((each) => !centres.includes(each) && truth.isAlive(each, now));
    if (centre === undefined) return undefined;
    const expected = say`a list with the live centre ${centre}`;
    return { expected, found: say`${centres}`, centre, expectedAt: [centre], foundAt: centres };
  },
};

export const dropsDeadCentres: Invariant<Turn> = {
  rule: "sparse list",
  meaning:
    "A centre leaves its list just when its test fails, or when its palindrome would start before the text.",
  statement: "Theorem 4.6",
  keptBy: [
    RUN,
    SURVIVES,
    REMOVE,
    "optimized/sketch.ts Sketch.runProcess",
    "optimized/partition.ts Partition.runAll",
  ],
  check({ before, segment, made, now }) {
    const hasFailed = (centre: number): boolean =>
      made.tested.includes(centre) && !made.succeeded.includes(centre);
    const kept = before.centres.filter((centre) => 2 * centre >= now && !hasFailed(centre));
    return listFlaw("the list", kept, segment.centres);
  },
};
