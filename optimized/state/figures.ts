// This file reads what the levels of a dense segment have worked out from its description. These figures are not saved,
// as they follow from it. The invariants check them, so that a wrong one is traced to where it was made and not where
// it is used.
// biome-ignore-all lint/complexity/useLiteralKeys: brackets reach the private fields, and keep them type-checked.

import type { DenseSegment } from "../dense.js";

/** Each has the meaning of the field with its name in ../associated-level.ts or ../periodic-run.ts. */
export interface LevelFigures {
  readonly shortest: number;
  readonly reach: number;
  readonly sharedFactor: number;
  readonly modulus: number;
  readonly inverse: number;
  readonly firstHopefulCentre: number | undefined;
}

export function levelFigures(segment: DenseSegment): LevelFigures[] {
  return segment.levels.map((level) => ({
    shortest: level["shortest"],
    reach: level["reach"],
    sharedFactor: level["sharedFactor"],
    modulus: level["modulus"],
    inverse: level["inverse"],
    firstHopefulCentre: level.run?.firstHopefulCentre,
  }));
}
