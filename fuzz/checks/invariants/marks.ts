// Marks name the rare paths of the dense logic, so that a suite can show that it took each of them.
// They are told from outside, through the probe: the engine knows nothing of them.

import type { DenseSegment } from "../../../optimized/dense.js";
import type { Segment } from "../../../optimized/merge.js";
import { oldestGhost } from "./dense-rules.js";
import type { EvenText } from "./even-text.js";
import { witnessedPeriod } from "./model.js";

/** A half of a merge is sparse, dense with a full buffer, or dense with a short one. */
const KINDS = ["sparse", "full", "short"] as const;
type Kind = (typeof KINDS)[number];

const PAIRINGS = KINDS.flatMap((left) => KINDS.map((right) => `${left} + ${right}` as const));

export const MARKS = [
  ...PAIRINGS,
  "lone dense half",
  "short + short is dense",
  "dense turns sparse",
  "period refined by gcd",
  "anchor left of the witnesses",
  "three levels",
  "level without a run",
  "extension cut by the ghosts",
  "middle centre outlives its run",
] as const;

export type Mark = (typeof MARKS)[number];

function kindOf(segment: Segment): Kind {
  if (segment.kind === "sparse") return "sparse";
  return segment.buffer.isFull ? "full" : "short";
}

export function markMerge(halves: readonly Segment[], result: Segment, marks: Set<Mark>): void {
  const left = kindOf(halves[0]);
  const right = halves.length === 2 ? kindOf(halves[1]) : undefined;
  if (right) marks.add(PAIRINGS[KINDS.length * KINDS.indexOf(left) + KINDS.indexOf(right)]);
  else if (left !== "sparse") marks.add("lone dense half");

  if (result.kind === "sparse") {
    if (left === "short" || right === "short") marks.add("dense turns sparse");
    return;
  }
  if (left === "short" && right === "short") marks.add("short + short is dense");
  const witnesses = [...halves[0].centres, ...(halves[1]?.centres ?? [])];
  if (result.period < witnessedPeriod(witnesses)) marks.add("period refined by gcd");
  if (result.anchor < Math.min(...witnesses)) marks.add("anchor left of the witnesses");
}

export function markBirth(segment: DenseSegment, text: EvenText, now: number, marks: Set<Mark>): void {
  if (segment.levels.length === 3) marks.add("three levels");
  const trueStart = text.runAround(segment.start, segment.period).start;
  for (const { level, block, run } of segment.levels) {
    if (!run) marks.add("level without a run");
    else if (trueStart <= run.left - block && run.left - block < oldestGhost(text.scheme, level, now)) {
      marks.add("extension cut by the ghosts");
    }
  }
}
