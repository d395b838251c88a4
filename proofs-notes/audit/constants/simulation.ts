// Simulates a dense segment as optimized/ does, but takes the constants as parameters.

import type { Simulation } from "../printed/algorithm.js";
import { lcm, nextCongruent } from "../printed/arithmetic.js";
import type { DenseDescription } from "../printed/description.js";
import { type Levels, levelReach, oldestGhost } from "../printed/landmarks.js";
import { lastOf } from "../printed/partition.js";

export interface Constants {
  readonly bufferSize: number;
  /** Each level keeps this many times its landmarks as ghosts; 1 means no ghosts. */
  readonly ghostFactor: number;
  /** Only this many of a segment's associated levels are simulated, lowest first. */
  readonly levelCount: number;
}

export const PAPER_CONSTANTS: Constants = { bufferSize: 5, ghostFactor: 4, levelCount: 4 };

/** The due centres that may lie too close to a run's middle to tell on which side they are. */
const SLACK = 2;

/** The levels that can be the lowest to hold a mirror: the lengths tested lie in [7S − 6, 18S − 10]. */
function associatedLevels(size: number, levels: Levels): number[] {
  const found: number[] = [];
  for (let level = 0; level === 0 || levelReach(levels, level - 1) <= 18 * size - 10; level++) {
    if (levelReach(levels, level) > 7 * size - 6) found.push(level);
  }
  return found;
}

/** The positions between which the first `block` letters from `start` repeat, looking no further than `from`. */
export function runAround(text: string, start: number, block: number, from = 0): [number, number] {
  let [left, right] = [start, start + block];
  while (left > from && text[left - 1] === text[left - 1 + block]) left--;
  while (right < text.length && text[right] === text[right - block]) right++;
  return [left, right];
}

export function gridSimulation({ bufferSize, ghostFactor, levelCount }: Constants): Simulation {
  function onLevel(segment: DenseDescription, text: string, levels: Levels, born: number, level: number) {
    const [start, gap] = [segment.first - 1, 1 << level];
    const block = lcm(gap, segment.period);
    const [runLeft, runRight] = runAround(text, start, block, oldestGhost(levels, level, born, ghostFactor));
    const left = nextCongruent(runLeft, start, block);
    const shortest = level === 0 ? 0 : levelReach(levels, level - 1);

    return (now: number): number[] => {
      const right = nextCongruent(Math.min(runRight, now) - block + 1, start, block);
      const hopeful = 2 * block <= segment.size ? left + right - block + 1 - now : 0;
      const from = Math.max(0, 2 * start - now, now + 1 - levelReach(levels, level), hopeful);
      const to = Math.min(2 * lastOf(segment) - now - 2, now - shortest);
      const centres: number[] = [];
      for (let position = nextCongruent(from, 0, gap); position <= to; position += gap) {
        if ((position + now + 2 - 2 * segment.anchor) % segment.period !== 0) continue;
        if (centres.push((position + now + 2) / 2) === bufferSize + SLACK) break;
      }
      return centres;
    };
  }

  return (segment, text, levels, born) => {
    const schedules = associatedLevels(segment.size, levels)
      .slice(0, levelCount)
      .map((level) => onLevel(segment, text, levels, born, level))
      // A higher level holds older mirrors, so its centres lie further left.
      .reverse();
    return (now) => schedules.reduce<number[]>((centres, due) => centres.concat(due(now)), []);
  };
}
