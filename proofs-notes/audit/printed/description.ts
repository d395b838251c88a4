// Sparse and dense descriptions, and how section 4 merges them, as printed and as repaired.

import { fragment, hasPeriod, isPalindrome, reaches } from "../strings.js";
import { gcd, nextCongruent } from "./arithmetic.js";
import { describeSegment, lastOf, type Segment } from "./partition.js";

export type Version = "printed" | "repaired";

export const SPARSE_LIMIT = 4;

export interface Sparse extends Segment {
  readonly kind: "sparse";
  centres: number[];
}

/** Its relevant processes are anchor + α·period/2, for α ≥ 0. */
export interface Dense extends Segment {
  readonly kind: "dense";
  readonly anchor: number;
  readonly period: number;
  /** The buffer, newest first. It starts empty, so each entry has the radius that a merge asks for. */
  centres: number[];
}

export type Description = Sparse | Dense;

export interface MergeRule {
  /** Printed: the leftmost listed centre. Repaired: the segment's first centre of the same class. */
  readonly anchor: Version;
  /** Printed: a half's period is ignored if it divides the new one. Repaired: the gcd is always taken. */
  readonly refinement: Version;
  readonly bufferSize: number;
}

/** The construction in the proof of Lemma 4.4. */
export function periodOf(sortedCentres: readonly number[]): number {
  return 2 * sortedCentres.reduce((stride, centre) => gcd(stride, centre - sortedCentres[0]), 0);
}

export function merge(left: Description, right: Description, rule: MergeRule): Description {
  const [first, size] = [left.first, 2 * left.size];
  const centres = [...left.centres, ...right.centres].sort((a, b) => a - b);
  const dense = [left, right].filter((half) => half.kind === "dense");
  const full = dense.filter((half) => half.centres.length === rule.bufferSize);
  if (full.length === 0 && centres.length <= SPARSE_LIMIT) return { kind: "sparse", first, size, centres };

  let period = periodOf(centres);
  if (rule.refinement === "repaired") {
    for (const half of full) period = gcd(period, half.period);
  } else if (full.length > 0) {
    for (const half of dense) if (period % half.period !== 0) period = gcd(period, half.period);
  }
  const anchor = rule.anchor === "printed" ? centres[0] : nextCongruent(first, centres[0], period / 2);
  return { kind: "dense", first, size, anchor, period, centres: [] };
}

export function relevantCentres(description: Description): number[] {
  if (description.kind === "sparse") return description.centres;
  const centres: number[] = [];
  for (let centre = description.anchor; centre <= lastOf(description); centre += description.period / 2) {
    centres.push(centre);
  }
  return centres;
}

/** A centre of the segment that is not among `listed`, though its palindrome reaches T[now]. */
export function missedCentre(
  text: string,
  segment: Segment,
  listed: readonly number[],
  now: number,
): number | undefined {
  const known = new Set(listed);
  for (let centre = segment.first; centre <= lastOf(segment); centre++) {
    if (!known.has(centre) && reaches(text, centre, now)) return centre;
  }
  return undefined;
}

/** What section 4 guarantees of a dense description's text, and this one lacks. */
export function shapeFault(text: string, dense: Dense): string | undefined {
  const { anchor, period } = dense;
  const isValid =
    2 * period <= dense.size &&
    hasPeriod(fragment(text, dense.first, lastOf(dense)), period) &&
    anchor + period - 1 <= lastOf(dense) &&
    isPalindrome(fragment(text, anchor, anchor + period - 1));
  if (isValid) return undefined;
  return `${describeSegment(dense)} is described as dense with c = ${anchor} and p = ${period}, which its text does not bear out`;
}

/** What section 4 guarantees of any description after T[now], and this one lacks. */
export function descriptionFault(text: string, description: Description, now: number): string | undefined {
  const missed = missedCentre(text, description, relevantCentres(description), now);
  if (missed)
    return `the description of ${describeSegment(description)} leaves out the live centre ${missed}`;
  return description.kind === "dense" ? shapeFault(text, description) : undefined;
}
