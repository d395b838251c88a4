// This file names the rare paths of the dense logic, so that a suite can show that it took each of them. Such a name is
// a mark. Marks are told from outside, by looking on as the invariants are checked: the engine knows nothing of them.

import type { StoredSegment } from "../../../optimized/state/value.js";
import type { Onlooker } from "./inspector.js";
import type { BirthMoment, MergeMoment, Turn } from "./moments.js";
import { FIVE, oldestGhost, witnessedPeriod } from "./paper.js";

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

function kindOf({ kind, centres }: StoredSegment): Kind {
  if (kind === "sparse") return "sparse";
  return centres.length === FIVE ? "full" : "short";
}

export class MarkCollector implements Onlooker {
  readonly marks = new Set<Mark>();

  merged({ halves, segment }: MergeMoment): void {
    const { marks } = this;
    const left = kindOf(halves[0]);
    const right = halves.length === 2 ? kindOf(halves[1]) : undefined;
    if (right) marks.add(PAIRINGS[KINDS.length * KINDS.indexOf(left) + KINDS.indexOf(right)]);
    else if (left !== "sparse") marks.add("lone dense half");

    if (segment.kind === "sparse") {
      if (left === "short" || right === "short") marks.add("dense turns sparse");
      return;
    }
    if (left === "short" && right === "short") marks.add("short + short is dense");
    const witnesses = [...halves[0].centres, ...(halves[1]?.centres ?? [])];
    if (segment.period < witnessedPeriod(witnesses)) marks.add("period refined by gcd");
    if (segment.anchor < Math.min(...witnesses)) marks.add("anchor left of the witnesses");
  }

  born({ segment, trueRun, truth, now }: BirthMoment): void {
    if (segment.levels.length === 3) this.marks.add("three levels");
    for (const { level, block, run } of segment.levels) {
      if (!run) this.marks.add("level without a run");
      else if (
        trueRun.start <= run.left - block &&
        run.left - block < oldestGhost(truth.scheme, level, now)
      ) {
        this.marks.add("extension cut by the ghosts");
      }
    }
  }

  turned({ segment, trueRun, made, now }: Turn): void {
    if (segment.kind === "sparse" || !trueRun || now <= trueRun.end) return;
    if (made.succeeded.length === 0) return;
    if (segment.levels.some(({ run }) => run)) this.marks.add("middle centre outlives its run");
  }
}
