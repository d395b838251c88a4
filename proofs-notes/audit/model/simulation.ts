// Which centres of a dense segment section 5 runs, as printed and with its last step repaired.
// It covers additive schemes with b = 12 and L ≤ 3. There the top level is the only one associated with a
// dense segment and keeps everything, so nothing turns on how Lemmas 5.1 and 5.2 are read.

import { range } from "../search.js";
import type { Simulation } from "./algorithm.js";
import { lcm } from "./arithmetic.js";
import { type Dense, relevantCentres, type Version } from "./description.js";
import { alignedRepeat, copiesRight, estimateLeft, type Repeat } from "./extension.js";
import { mirror } from "./landmarks.js";
import { lastOf } from "./partition.js";

/** The values of t for which P(c′₀ + t·|w|) is run, if w repeats so often to the left and to the right. */
export function chosenOffsets(left: number, right: number, version: Version): number[] {
  const middle = Math.ceil((left + right) / 2) - left;
  return version === "printed"
    ? [0, 1, 2, 3, 4].map((index) => Math.max(middle + 1, 0) + index)
    : [0, 1, 2, 3, 4, 5].map((index) => Math.max(middle, 0) + index);
}

/** The first due centre of each of the forms (3) and (4): c′₀ and c″₀. */
export function firstDueCentres(segment: Dense, gap: number, now: number): number[] {
  return relevantCentres(segment)
    .filter((centre) => mirror(centre, now) % gap === 0)
    .slice(0, 2);
}

/** The paper's five possibilities: either count may be one more than its estimate, or w may occur just once. */
function centresOfForm(repeat: Repeat, last: number, version: Version): (now: number) => number[] {
  const { first, width } = repeat;
  const aligned = alignedRepeat(repeat);
  const left = estimateLeft(repeat, 0);
  const finalRight = copiesRight(repeat) >= 2 ? copiesRight(aligned) : 1;
  return (now) => {
    const right = Math.min(finalRight, Math.floor((now + 1 - aligned.first) / width));
    const centres: number[] = [];
    for (const count of [left, left + 1]) {
      for (const other of [1, right, right + 1]) {
        for (const offset of chosenOffsets(count, other, version)) centres.push(first + offset * width);
      }
    }
    return centres.filter((centre) => centre <= last);
  };
}

/** Each c′₀ gets its own extensions, always up to date, which is the most that storing them could achieve. */
export function sectionFive(version: Version): Simulation {
  return (segment, text, levels) => {
    const gap = 1 << levels.top;
    const width = lcm(gap, segment.period);
    const formsByPhase = Array.from({ length: gap }, (_, phase) =>
      firstDueCentres(segment, gap, phase).map((first) =>
        2 * width > segment.size
          ? () => [...range(first, lastOf(segment), width)]
          : centresOfForm({ text, first, width, gap }, lastOf(segment), version),
      ),
    );
    return (now) => {
      const centres = new Set(formsByPhase[now % gap].flatMap((form) => form(now)));
      return [...centres].sort((a, b) => a - b);
    };
  };
}
