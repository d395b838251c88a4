// This file runs the algorithms in short slices and shows how far they have come, so that the page always answers.

import type { PendingWork, Recording } from "../recording.js";
import { element } from "./dom.js";
import type { Player } from "./player.js";

const SLICE_MILLISECONDS = 12;

const NAMES: Record<PendingWork["algorithm"], string> = {
  optimized: "the optimized engine",
  printed: "the printed algorithm",
  reference: "the reference engine",
};

function showProgress(work: PendingWork | undefined, steps: number): void {
  element("progress").hidden = work === undefined;
  if (work === undefined) return;
  element("progress-words").textContent = `Running ${NAMES[work.algorithm]}: step ${work.step} of ${steps}`;
  Object.assign(element("progress-bar"), { max: steps, value: work.step });
}

/** Goes on until the recording is complete, or until the player has been given another. */
export function record(recording: Recording, player: Player): void {
  if (player.timeline !== recording) return;
  const before = recording.pending();
  const until = performance.now() + SLICE_MILLISECONDS;
  while (performance.now() < until && recording.advance());
  const after = recording.pending();
  showProgress(after, recording.lastStep);
  if (before === undefined) return;
  const hasFinishedOne = before.algorithm !== after?.algorithm;
  if (hasFinishedOne) player.drawLanes();
  if (hasFinishedOne || (before.step < player.step && player.step <= after.step)) player.drawSoon();
  if (after) setTimeout(() => record(recording, player));
}
