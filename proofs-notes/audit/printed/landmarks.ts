// Says which positions are landmarks, as section 2 defines them. Everything in this folder counts as the paper does:
// the text is T[1..h], the centre c lies between T[c − 1] and T[c], and a position is the length of a prefix.

/** Levels below `top` keep `size` positions each, and level `top` keeps `topSize`. */
export interface Levels {
  readonly size: number;
  readonly top: number;
  readonly topSize: number;
}

/** The level size that Lemma 3.4 asks for. */
export const PAPER_SIZE = 12;

/** The levels of Theorem 3.2, whose top level keeps every landmark. */
export function additiveLevels(top: number, size: number = PAPER_SIZE): Levels {
  return { size, top, topSize: Infinity };
}

/** A top level that covers every text that the audit tries. */
const ENDLESS = 20;

/** The levels of Theorem 3.3, which all have the same size. */
export function uniformLevels(size: number, top: number = ENDLESS): Levels {
  return { size, top, topSize: size };
}

export function describeLevels({ size, top, topSize }: Levels): string {
  if (top === ENDLESS) return `b = ${size} on every level`;
  return `b = ${size}, L = ${top}, b_L = ${topSize === Infinity ? "∞" : topSize}`;
}

/** The prefix that the process of `centre` needs in order to run after T[now]. */
export function mirror(centre: number, now: number): number {
  return 2 * centre - now - 2;
}

/** A multiple of 2^level is on that level while it is less than this far back. */
export function levelReach(levels: Levels, level: number): number {
  return (level === levels.top ? levels.topSize : levels.size) * (1 << level);
}

/** The lowest level that holds `position` after T[now], if any does. */
export function lowestLevel(levels: Levels, position: number, now: number): number | undefined {
  for (let level = 0; position >= 0 && level <= levels.top && position % (1 << level) === 0; level++) {
    if (now - position < levelReach(levels, level)) return level;
  }
  return undefined;
}

export function isLandmark(levels: Levels, position: number, now: number): boolean {
  return lowestLevel(levels, position, now) !== undefined;
}

/** Whether a prefix is kept after T[now]. */
export type Keeps = (position: number, now: number) => boolean;

export function keepsOf(levels: Levels): Keeps {
  return (position, now) => isLandmark(levels, position, now);
}

/** The last `size` multiples of each power of `base`, 1 included. So position 0 is always kept. */
export function lastMultiples(base: number, size: number): Keeps {
  return (position, now) => {
    for (let gap = 1; position % gap === 0; gap *= base) if (now - position < size * gap) return true;
    return false;
  };
}

/** The most landmarks that Theorem 3.1 can mean for ε ≥ 1: k is rounded down, and levels start at 0 and never end. */
export function printedSparse(epsilon: number): Keeps {
  return lastMultiples(2 ** Math.floor(Math.log2(1 + epsilon)), 1);
}

export function repairedSparse(epsilon: number): Keeps {
  return epsilon < 2
    ? keepsOf(uniformLevels(Math.ceil(2 + 4 / epsilon)))
    : lastMultiples(2 ** Math.floor(Math.log2(epsilon)), 4);
}

/** The level that a position is "strictly on": it is an odd multiple of 2^level. Infinity for 0. */
export function strictLevel(position: number): number {
  return position === 0 ? Infinity : Math.log2(position & -position);
}

/** The leftmost ghost of a level that keeps `factor` times its landmarks. */
export function oldestGhost(levels: Levels, level: number, now: number, factor: number): number {
  const gap = 1 << level;
  return Math.max(0, (Math.floor(now / gap) + 1) * gap - factor * levelReach(levels, level));
}
