// This file defines what an invariant of `optimized` is, and how it words what it finds. index.ts lists them all.
// Invariants work on the even stream, which in mode `any` has each symbol twice. `breachOf` converts every position
// to the text's symbols, so no invariant has to.

import { type Breach, type FaultSite, sourceName } from "../violation.js";
import type { Extent } from "./extents.js";
import type { Moment } from "./moments.js";

export interface Invariant<Seen extends Moment> {
  /** The short name in a violation. Invariants that guard one part of the state may share it. */
  readonly rule: string;
  /** What must hold, as a sentence for someone who has not read the paper. */
  readonly meaning: string;
  readonly statement: string;
  /** "file name" of the code that keeps it, with the likeliest place of a fault first. */
  readonly keptBy: readonly string[];
  /** It may rely on every invariant that index.ts lists before it. */
  check(seen: Seen): Flaw | undefined;
}

/** A message that can be put in the text's symbols, given how many steps of the even stream one symbol takes. */
export type Words = (copies: number) => string;

export interface Flaw {
  readonly expected: Words;
  readonly found: Words;
  /** The segment under inspection is at fault, unless this names another. */
  readonly segment?: Extent;
  readonly centre?: number;
  readonly landmark?: number;
  readonly level?: number;
  /** The positions that the two messages speak of. */
  readonly expectedAt?: readonly number[];
  readonly foundAt?: readonly number[];
}

type Spoken = string | number | readonly number[] | Extent | Words;

function spoken(value: Spoken, copies: number): string {
  if (typeof value === "function") return value(copies);
  if (typeof value !== "object") return typeof value === "number" ? String(value / copies) : value;
  if ("size" in value) return `segment [${value.start / copies}, ${(value.start + value.size) / copies})`;
  return `[${value.map((position) => position / copies).join(", ")}]`;
}

/** A template in which every number is a position or a length, and is converted. Give a count as a string. */
export function say(parts: TemplateStringsArray, ...values: Spoken[]): Words {
  return (copies) => String.raw({ raw: parts }, ...values.map((value) => spoken(value, copies)));
}

export function areEqual(one: readonly number[], other: readonly number[]): boolean {
  if (one.length !== other.length) return false;
  for (let index = 0; index < one.length; index++) if (one[index] !== other[index]) return false;
  return true;
}

/** The flaw of a list of centres that is not the expected one. It points at the first that only one of them has. */
export function listFlaw(
  what: string,
  expected: readonly number[],
  found: readonly number[],
): Flaw | undefined {
  if (areEqual(expected, found)) return undefined;
  const centre =
    expected.find((each) => !found.includes(each)) ?? found.find((each) => !expected.includes(each));
  return {
    expected: say`${what} ${expected}`,
    found: say`${found}`,
    centre,
    expectedAt: expected,
    foundAt: found,
  };
}

function siteOf(flaw: Flaw, { now, copies, segment: inspected }: Moment): FaultSite {
  const { segment = inspected, centre, landmark, level, expectedAt, foundAt } = flaw;
  const inText = (position: number): number => position / copies;
  return {
    time: inText(now),
    ...(segment && { segment: { start: inText(segment.start), end: inText(segment.start + segment.size) } }),
    ...(centre !== undefined && { centre: inText(centre) }),
    ...(landmark !== undefined && { landmark: inText(landmark) }),
    ...(level !== undefined && { level }),
    ...(expectedAt && { expected: expectedAt.map(inText) }),
    ...(foundAt && { found: foundAt.map(inText) }),
  };
}

/** The first of the invariants that does not hold. */
export function breachOf<Seen extends Moment>(
  invariants: readonly Invariant<Seen>[],
  seen: Seen,
): Breach | undefined {
  for (const invariant of invariants) {
    const flaw = invariant.check(seen);
    if (!flaw) continue;
    return {
      rule: invariant.rule,
      expected: flaw.expected(seen.copies),
      found: flaw.found(seen.copies),
      invariant: invariant.meaning,
      statement: invariant.statement,
      sources: invariant.keptBy.map(sourceName),
      site: siteOf(flaw, seen),
    };
  }
  return undefined;
}
