// This file states what must hold of the fingerprints that the engine keeps. Working out true ones takes time, so these
// are checked at the end of the text, and when a comparison has gone wrong.

import { type Flaw, type Invariant, say } from "../invariant.js";
import type { WithFingerprints } from "../moments.js";

function firstFalse(seen: WithFingerprints, positions: readonly number[]): Flaw | undefined {
  const [expected, found] = [seen.truth.residues(positions), seen.storedResidues(positions)];
  const index = expected.findIndex((residue, at) => residue !== found[at]);
  if (index < 0) return undefined;
  const width = expected.length / positions.length;
  const landmark = positions[Math.floor(index / width)];
  const field = `${["forward sum", "backward sum", "power"][index % 3]} at point ${Math.floor((index % width) / 3) + 1}`;
  return {
    expected: say`${String(expected[index])} as the ${field}, for the prefix that ends at ${landmark}`,
    found: say`${String(found[index])}`,
    landmark,
  };
}

/** If any position is in doubt, these look at the empty prefix, then at the newest, and then at those in doubt. */
export const areTrue: readonly Invariant<WithFingerprints>[] = [
  {
    rule: "fingerprint",
    meaning: "Fingerprints are taken at the random points that the seed or token gives.",
    statement: "Section 2",
    keptBy: ["optimized/fingerprints.ts Fingerprints.constructor", "optimized/landmarks.ts Landmarks.find"],
    check: (seen) => (seen.inDoubt.length > 0 ? firstFalse(seen, [0]) : undefined),
  },
  {
    rule: "fingerprint",
    meaning: "The newest fingerprint is that of the whole text so far.",
    statement: "Section 2",
    keptBy: [
      "optimized/fingerprints.ts Fingerprints.extend",
      "optimized/sketch.ts Sketch.append",
      "optimized/engine.ts OptimizedEngine.push",
      "optimized/arithmetic.ts mulAdd",
    ],
    check: (seen) => (seen.inDoubt.length > 0 ? firstFalse(seen, [seen.now]) : undefined),
  },
  {
    rule: "fingerprint",
    meaning: "The fingerprint of every landmark and ghost is kept unchanged, and is found again.",
    statement: "Section 2 and Lemma 5.2",
    keptBy: [
      "optimized/ring.ts Ring.locate",
      "optimized/ring.ts Ring.advance",
      "optimized/landmarks.ts Landmarks.openLevel",
      "optimized/landmarks.ts Landmarks.highestLevel",
      "optimized/ring.ts Ring.openPage",
    ],
    check: (seen) => (seen.inDoubt.length > 0 ? firstFalse(seen, seen.inDoubt) : undefined),
  },
];
