// The partition of Lemma 4.1 at any step, and the live centres in it. It shares no code with the engine's schedule.

import { aliveAt, type Fan, roundUp } from "../../../cases/far/fans.js";

/** The place of a segment, whether or not the engine stores one there. */
export interface Place {
  readonly start: number;
  readonly size: number;
}

export function birthOf({ start, size }: Place): number {
  return size === 1 ? start + 1 : start + 4.5 * size - 4;
}

export function placeOfSize(centre: number, size: number): Place {
  return { start: Math.floor(centre / size) * size, size };
}

/** The segment that holds `centre` at step `now`. */
export function placeOf(centre: number, now: number): Place {
  let size = 1;
  while (birthOf(placeOfSize(centre, 2 * size)) <= now) size *= 2;
  return placeOfSize(centre, size);
}

/**
 * In order, the centres of a segment that are alive at `now`: all of them if they are under 5. Otherwise at
 * least 5, with the first two of each fan, so that their distances have the gcd of all.
 */
export function witnessesIn(fans: readonly Fan[], { start, size }: Place, now: number): number[] {
  const centres = new Set<number>();
  for (const fan of fans) {
    const [least, most] = aliveAt(fan, now);
    const first = roundUp(Math.max(least, 2 * start), fan.step, least);
    const count = Math.floor((Math.min(most, 2 * (start + size - 1)) - first) / fan.step) + 1;
    if (count <= 0) continue;
    const spread = [1, 2, 3, 4].map((part) => Math.floor((part * (count - 1)) / 4));
    for (const index of [0, Math.min(1, count - 1), ...spread]) centres.add((first + index * fan.step) / 2);
  }
  return [...centres].sort((a, b) => a - b);
}
