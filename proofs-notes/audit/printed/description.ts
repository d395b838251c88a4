// Defines sparse and dense descriptions, and merges them as section 4 does, either as printed or as repaired.

import { fragment, hasPeriod, isPalindrome, reaches } from "../strings.js";
import { gcd, nextCongruent } from "./arithmetic.js";
import { describeSegment, lastOf, type PaperSegment } from "./partition.js";

export type Version = "printed" | "repaired";

export const SPARSE_LIMIT = 4;

export interface SparseDescription extends PaperSegment {
  readonly kind: "sparse";
  centres: number[];
}

/** Its relevant processes are anchor + α·period/2, for α ≥ 0. */
export interface DenseDescription extends PaperSegment {
  readonly kind: "dense";
  readonly anchor: number;
  readonly period: number;
  /** The buffer, newest first. It starts empty, so each entry has the radius that a merge asks for. */
  centres: number[];
}

export type SegmentDescription = SparseDescription | DenseDescription;

export interface MergeRule {
  /** As printed, the anchor is the leftmost listed centre. As repaired, it is the segment's first of the same class. */
  readonly anchor: Version;
  /** As printed, a half's period is ignored if it divides the new one. As repaired, the gcd is always taken. */
  readonly refinement: Version;
  readonly bufferSize: number;
}

/** The period that the proof of Lemma 4.4 constructs: twice the gcd of the distances. */
export function periodOf(sortedCentres: readonly number[]): number {
  return 2 * sortedCentres.reduce((stride, centre) => gcd(stride, centre - sortedCentres[0]), 0);
}

export function merge(
  left: SegmentDescription,
  right: SegmentDescription,
  rule: MergeRule,
): SegmentDescription {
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

export function relevantCentres(description: SegmentDescription): number[] {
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
  segment: PaperSegment,
  listed: readonly number[],
  now: number,
): number | undefined {
  const known = new Set(listed);
  for (let centre = segment.first; centre <= lastOf(segment); centre++) {
    if (!known.has(centre) && reaches(text, centre, now)) return centre;
  }
  return undefined;
}

/** Says how the text fails to have the period and the symmetry that a dense description claims, if it does. */
export function shapeFault(text: string, dense: DenseDescription): string | undefined {
  const { anchor, period } = dense;
  const isValid =
    2 * period <= dense.size &&
    hasPeriod(fragment(text, dense.first, lastOf(dense)), period) &&
    anchor + period - 1 <= lastOf(dense) &&
    isPalindrome(fragment(text, anchor, anchor + period - 1));
  if (isValid) return undefined;
  return `${describeSegment(dense)} is described as dense with c = ${anchor} and p = ${period}, which its text does not bear out`;
}

/** Says how a description breaks the guarantees of section 4 after T[now], if it does. */
export function descriptionFault(
  text: string,
  description: SegmentDescription,
  now: number,
): string | undefined {
  const missed = missedCentre(text, description, relevantCentres(description), now);
  if (missed)
    return `the description of ${describeSegment(description)} leaves out the live centre ${missed}`;
  return description.kind === "dense" ? shapeFault(text, description) : undefined;
}
