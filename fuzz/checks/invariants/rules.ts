// The invariants by name. docs/testing.md says what each one asks.

import type { Breach } from "../violation.js";

export const INVARIANTS = [
  "partition",
  "lifespan",
  "live centre",
  "sparse list",
  "period",
  "buffer",
  "run ends",
  "levels",
  "read",
  "process",
  "leftmost five",
  "few processes",
  "slow model",
] as const;

export type Invariant = (typeof INVARIANTS)[number];

export function breach(rule: Invariant, expected: string, found: string | number): Breach {
  return { rule, expected, found: String(found) };
}

export function describeSegment({ start, size }: { start: number; size: number }): string {
  return `segment [${start}, ${start + size})`;
}
