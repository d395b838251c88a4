// This file turns the snapshots of a watched engine into the steps that a report holds.

import type { Problem } from "../../core/options.js";
import { stateOf } from "../capture.js";
import type { Snapshot } from "../snapshot.js";
import type { Watched } from "./node-watch.js";
import type { RecordedStep } from "./report.js";
import type { Scene } from "./scene.js";

/** These keep a page to a few megabytes, and the oracle's work on its steps to about a second. */
const MOST_SEGMENTS = 12_000;
const MOST_ORACLE_WORK = 2 ** 26;
const SEGMENTS_PER_DOUBLING = 5;

/** How many steps a page can keep. A far position has more segments, so it gets fewer steps. */
export function affordableSteps({ from, to }: Scene): number {
  const segments = SEGMENTS_PER_DOUBLING * Math.log2(to + 2);
  return Math.max(2, Math.floor(Math.min(MOST_SEGMENTS / segments, MOST_ORACLE_WORK / (to - from))));
}

function caveatOf(snapshot: Snapshot, scene: Scene, { snapshots, breakdown }: Watched): string | undefined {
  if (breakdown && snapshot === snapshots.at(-1)) {
    const cause = breakdown.rule === "hang" ? "got stuck" : "threw an error";
    const names = breakdown.sources?.map(({ name }) => name).join(", called by ");
    return `The engine ${cause} in this step${names ? `, in ${names}` : ""}. The state shown is the one that it left behind, and the answers are those of the step before.`;
  }
  if (snapshot.step > scene.from || scene.from === 0) return undefined;
  return "The engine was put at this step without reading the text before it, so it has made no test yet.";
}

export function recordedSteps(watched: Watched, scene: Scene, problem: Problem): RecordedStep[] {
  const truth = scene.truth();
  return watched.snapshots.map((snapshot) => {
    const { longest, merges, ops, opsBudget } = snapshot;
    return {
      state: stateOf(snapshot, truth, problem),
      activity: { longest, merges, ops, opsBudget, caveat: caveatOf(snapshot, scene, watched) },
    };
  });
}
