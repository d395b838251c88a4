// The invariants of section 4 that hold of any segment, stored or not.

import type { Segment } from "../../../optimized/merge.js";
import type { Breach } from "../violation.js";
import type { Entry, Ledger } from "./ledger.js";
import { type Description, FIVE } from "./model.js";
import { breach, describeSegment } from "./rules.js";

/** Observation 4.3. It also covers the halves, which die with at least 3(size − 1) symbols to their right. */
export function checkLifespan(merged: Segment, now: number): Breach | undefined {
  const toTheRight = now - merged.start - merged.size;
  const least = 3 * (merged.size - 1);
  const most = 4 * merged.size - 5;
  if (least <= toTheRight && toTheRight <= most) return undefined;
  const expected = `${least} to ${most} symbols right of ${describeSegment(merged)} at its birth`;
  return breach("lifespan", expected, toTheRight);
}

/** A segment that is not stored has an empty list. */
export function checkSparse(centres: readonly number[], entry: Entry, ledger: Ledger): Breach | undefined {
  const { text, now } = ledger;
  if (entry.lastAlive >= now) {
    for (const centre of entry.survivors) {
      if (text.isAlive(centre, now) && !centres.includes(centre)) {
        return breach("live centre", `${describeSegment(entry)} to list ${centre}`, `[${centres}]`);
      }
    }
  }
  for (let index = 0; index < centres.length; index++) {
    const centre = centres[index];
    const isOwn = entry.start <= centre && centre < entry.start + entry.size;
    if (index >= FIVE - 1 || !isOwn || 2 * centre < now) {
      const expected = `at most 4 centres of ${describeSegment(entry)}, none with a negative mirror`;
      return breach("sparse list", expected, `[${centres}]`);
    }
  }
  return undefined;
}

export function checkLeftmostFive(entry: Entry): Breach | undefined {
  if (entry.skipped < 0) return undefined;
  const expected = `the 5 leftmost successes of ${describeSegment(entry)} to be run`;
  return breach("leftmost five", expected, `no run of centre ${entry.skipped}`);
}

/** Full buffers differ, as the model runs more processes, but the descriptions that they lead to do not. */
export function checkAgainstModel(segment: Segment | undefined, model: Description): Breach | undefined {
  const centres = segment?.centres ?? NONE;
  const dense = segment?.kind === "dense" ? segment : SPARSE;
  let same = dense.period === model.period && dense.anchor === model.anchor;
  same &&= centres.length === model.centres.length;
  if (centres.length < FIVE) for (const centre of centres) same &&= model.centres.includes(centre);
  if (same) return undefined;
  const expected = `${describeSegment(model)} to have ${describe(model, model.centres)}`;
  return breach("slow model", expected, describe(dense, centres));
}

export const NONE: readonly number[] = [];
const SPARSE = { period: 0, anchor: 0 };

function describe({ period, anchor }: typeof SPARSE, centres: readonly number[]): string {
  return period === 0
    ? `the list [${centres}]`
    : `period ${period}, anchor ${anchor} and buffer [${centres}]`;
}
