// This file times the sides of a ratio alike. They take turns, so that a slow spell of the machine meets both, and each
// side's best round counts, so that neither pays for its warm-up.

import { cpuSeconds } from "../fuzz/tools/tool.js";

export type Clock = () => number;

export const wallClock: Clock = () => performance.now() / 1e3;

/** Leaves out the system's time, and with it page faults. It is too coarse for runs of a few milliseconds. */
export const userClock: Clock = () => process.cpuUsage().user / 1e6;

/** The best time of each side, in seconds. By default that is CPU time, which leaves out other processes. */
export function race(sides: readonly (() => void)[], rounds: number, clock: Clock = cpuSeconds): number[] {
  const best = sides.map(() => Infinity);
  for (let round = 0; round < rounds; round++) {
    sides.forEach((side, index) => {
      const start = clock();
      side();
      best[index] = Math.min(best[index], clock() - start);
    });
  }
  return best;
}
