// Chooses the centres of a dense segment that section 5 runs, as printed or with its last step repaired.
// It covers additive schemes with b = 12 and L ≤ 3. There the top level is the only one associated with a
// dense segment, and it keeps every landmark, so nothing depends on how Lemmas 5.1 and 5.2 are read.

import { range } from "../search.js";
import type { Simulation } from "./algorithm.js";
import { lcm } from "./arithmetic.js";
import { type DenseDescription, relevantCentres, type Version } from "./description.js";
import { copiesRight, estimateLeft, type Repeat } from "./extension.js";
import { mirror } from "./landmarks.js";
import { lastOf } from "./partition.js";

/** The highest last level that this file covers. */
export const HIGHEST_TOP = 3;

/** The paper runs five neighbouring processes, and the repair runs six. */
const PROCESSES_RUN: Record<Version, number> = { printed: 5, repaired: 6 };

/** The first t for which P(c′₀ + t·|w|) is run, if w repeats so often to the left and to the right. */
function firstOffset(left: number, right: number, version: Version): number {
  const middle = Math.ceil((left + right) / 2) - left;
  return Math.max(version === "printed" ? middle + 1 : middle, 0);
}

/** Every t for which P(c′₀ + t·|w|) is run. */
export function chosenOffsets(left: number, right: number, version: Version): number[] {
  const first = firstOffset(left, right, version);
  return [...range(first, first + PROCESSES_RUN[version] - 1)];
}

/** The first due centre of each of the paper's forms (3) and (4), which it calls c′₀ and c″₀. */
export function firstDueCentres(segment: DenseDescription, gap: number, now: number): number[] {
  return relevantCentres(segment)
    .filter((centre) => mirror(centre, now) % gap === 0)
    .slice(0, 2);
}

/** What section 5 leaves open about its guesses at the numbers of copies of w. */
export interface Guesses {
  /** The words that are counted in place of w. The proof of Lemma 5.3 has a lucky case and a general one. */
  readonly counted: readonly ((repeat: Repeat) => Repeat)[];
  /** "Only a single occurrence of w" means r = 1, with ℓ as estimated. If set, ℓ = 0 is tried as well. */
  readonly triesNoneLeft: boolean;
  /** If set, r − 1 is tried as well, as if r did not count w itself. */
  readonly omitsFirst: boolean;
}

/** Says whether the paper's guesses run the centre c′₀ + offset·|w| at a step. */
type RunsOffset = (offset: number, now: number) => boolean;

/** The paper tries five possibilities: either count may be one more than its estimate, or w may occur just once. */
function guessedOffsets(repeat: Repeat, version: Version, guesses: Guesses): RunsOffset {
  const left = estimateLeft(repeat, 0);
  const isSquare = copiesRight(repeat) >= 2;
  const words = guesses.counted.map((wordFor) => {
    const word = wordFor(repeat);
    return { first: word.first, copies: isSquare ? copiesRight(word) : 1 };
  });

  function runsWith(offset: number, guessedLeft: number, right: number): boolean {
    const first = firstOffset(guessedLeft, right, version);
    return first <= offset && offset < first + PROCESSES_RUN[version];
  }

  function runsWithEitherLeft(offset: number, right: number): boolean {
    return runsWith(offset, left, right) || runsWith(offset, left + 1, right);
  }

  return (offset, now) => {
    if (runsWithEitherLeft(offset, 1) || (guesses.triesNoneLeft && runsWith(offset, 0, 1))) return true;
    for (const { first, copies } of words) {
      const right = Math.min(copies, Math.floor((now + 1 - first) / repeat.width));
      if (runsWithEitherLeft(offset, right) || runsWithEitherLeft(offset, right + 1)) return true;
      if (guesses.omitsFirst && runsWithEitherLeft(offset, right - 1)) return true;
    }
    return false;
  };
}

/** Each c′₀ gets its own counts, always up to date, which is the most that storing them could achieve. */
export function sectionFive(version: Version, guesses: Guesses): Simulation {
  return (segment, text, levels) => {
    const gap = 1 << levels.top;
    const width = lcm(gap, segment.period);
    const dueByPhase = Array.from({ length: gap }, (_, phase) =>
      firstDueCentres(segment, gap, phase)
        .flatMap((first) => {
          // If w does not fit twice into the segment, the paper runs every due centre.
          const runs: RunsOffset =
            2 * width > segment.size
              ? () => true
              : guessedOffsets({ text, first, width, gap }, version, guesses);
          return [...range(first, lastOf(segment), width)].map((centre, offset) => ({
            centre,
            offset,
            runs,
          }));
        })
        .sort((one, other) => one.centre - other.centre),
    );
    return (now) =>
      dueByPhase[now % gap].filter(({ offset, runs }) => runs(offset, now)).map(({ centre }) => centre);
  };
}
