// The invariants of one segment on a walk.

import type { Scheme } from "../../../core/scheme.js";
import { GHOST_FACTOR, SPARSE_LIMIT } from "../../../optimized/constants.js";
import type { DenseSegment } from "../../../optimized/dense.js";
import type { Segment } from "../../../optimized/merge.js";
import { type Fan, isPalindrome } from "../../cases/far/fans.js";
import { gcd } from "../invariants/model.js";
import { describeSegment } from "../invariants/rules.js";
import { type Greatest, raise } from "../large/marks.js";
import { broken } from "../large/progress.js";
import { gapFor, reachOf } from "./answers.js";
import { type Place, witnessesIn } from "./jump/places.js";

export interface Moment {
  readonly fans: readonly Fan[];
  readonly scheme: Scheme;
  readonly now: number;
}

export function checkLiveCentres(place: Place, segment: Segment | undefined, { fans, now }: Moment): void {
  const listed = segment?.centres ?? [];
  const isCovered = (centre: number): boolean =>
    segment?.kind === "dense"
      ? centre >= segment.anchor && (2 * (centre - segment.anchor)) % segment.period === 0
      : listed.includes(centre);
  const lost = witnessesIn(fans, place, now).find((centre) => !isCovered(centre));
  if (lost !== undefined)
    throw broken("live centre", `${describeSegment(place)} to cover ${lost}`, `[${listed}]`);
  const isOwn = (centre: number): boolean => place.start <= centre && centre < place.start + place.size;
  if (segment?.kind !== "dense") {
    if (listed.length <= SPARSE_LIMIT && listed.every(isOwn)) return;
    throw broken("sparse list", `at most 4 centres of ${describeSegment(place)}`, `[${listed}]`);
  }
  const hasSucceeded = (centre: number): boolean =>
    isPalindrome(fans, centre - place.size, centre + place.size);
  if (
    new Set(listed).size === listed.length &&
    listed.every((centre) => isOwn(centre) && hasSucceeded(centre))
  )
    return;
  throw broken("buffer", `true successes of ${describeSegment(place)}`, `[${listed}]`);
}

/** The largest radius up to `most` around a centre. */
function radiusAt(fans: readonly Fan[], centre: number): number {
  const radii = fans.map(({ first, last, step, left, right, longest }) => {
    const isOwn = first <= 2 * centre && 2 * centre <= last && (2 * centre - first) % step === 0;
    return isOwn ? Math.min(centre - left, right - centre, longest / 2) : 0;
  });
  return Math.max(0, ...radii);
}

/**
 * The periodic run around a dense segment, whose centres are `half` apart. Going outwards, the first centre
 * whose palindrome is too short for the next one marks the end. Centres of one fan are passed all at once.
 */
function runEnd(fans: readonly Fan[], from: number, half: number): number {
  for (let centre = from; ; centre += half) {
    for (const { first, last, step, left, right, longest } of fans) {
      const isOwn = first <= 2 * centre && 2 * centre <= last && (2 * centre - first) % step === 0;
      if (!isOwn || (2 * half) % step !== 0 || longest < 2 * Math.abs(half)) continue;
      if (Math.min(centre - left, right - centre) < Math.abs(half)) continue;
      const limit = half > 0 ? Math.min(last / 2, right - half) : Math.max(first / 2, left - half);
      centre += Math.floor((limit - centre) / half) * half;
    }
    const radius = radiusAt(fans, centre);
    if (radius < Math.abs(half)) return centre + Math.sign(half) * radius;
  }
}

/** Checks what never changes, and gives the true end of the segment's periodic run. */
export function checkBirth(segment: DenseSegment, { fans, scheme, now }: Moment, greatest: Greatest): number {
  const { start, size, anchor, period, levels } = segment;
  const name = describeSegment(segment);
  const half = period / 2;
  const inRange =
    Number.isInteger(half) && half >= 1 && 2 * period <= size && anchor >= start && anchor < start + half;
  const [left, right] = inRange ? [-half, half].map((step) => runEnd(fans, anchor + half, step)) : [];
  if (!(left <= start && right >= start + size)) {
    throw broken("period", `${name} to repeat w·wᴿ at least twice`, `period ${period} with anchor ${anchor}`);
  }
  // While it lives, its palindromes have from 7·size − 6 to 18·size − 10 symbols (Observation 4.3).
  const [finest, coarsest] = [7 * size - 6, 18 * size - 10].map((length) => gapFor(scheme, length));
  const gaps = levels.map(({ level }) => 2 ** level);
  if (gaps.at(-1) !== coarsest || gaps.some((gap, index) => gap !== finest * 2 ** index)) {
    throw broken("levels", `gaps from ${finest} to ${coarsest} for ${name}`, `[${gaps}]`);
  }
  raise(greatest, { period });
  for (const { level, block, run } of levels) {
    const lcm = period * (2 ** level / gcd(period, 2 ** level));
    if (block !== lcm || 2 * lcm <= size !== (run !== undefined)) {
      throw broken(
        "levels",
        `block ${lcm} on level ${level} of ${name}`,
        `${block}, with${run ? "" : "out"} a run`,
      );
    }
    if (!run) continue;
    const limit = Math.max(left, now + 1 - GHOST_FACTOR * reachOf(scheme, 2 ** level));
    if (!(limit <= run.left && run.left < limit + block)) {
      throw broken("run ends", `a left end less than ${block} after ${limit} for ${name}`, run.left);
    }
    const blocks = Math.max(start - run.left, run.right - start - block) / block;
    raise(greatest, { searchDepth: Math.ceil(Math.log2(blocks + 1)) });
  }
  return right;
}

export function checkRightEnds(segment: DenseSegment, limit: number): void {
  for (const { block, run } of segment.levels) {
    if (run && !(limit - block < run.right && run.right <= limit)) {
      throw broken(
        "run ends",
        `a right end less than ${block} before ${limit} for ${describeSegment(segment)}`,
        run.right,
      );
    }
  }
}
