// This file describes evenly spaced positions by the first, the gap and the count. A million live centres take only a
// few such progressions, which keeps an explanation small.

export interface Progression {
  readonly first: number;
  /** The distance between neighbours. It is 0 for a single position. */
  readonly gap: number;
  readonly count: number;
}

export function lastOf({ first, gap, count }: Progression): number {
  return first + gap * (count - 1);
}

export function countOf(progressions: readonly Progression[]): number {
  return progressions.reduce((sum, { count }) => sum + count, 0);
}

/** The multiples of `gap` from `least` to `most`, or null if there is none. */
export function multiples(gap: number, least: number, most: number): Progression | null {
  const first = Math.ceil(least / gap) * gap;
  const count = Math.floor((most - first) / gap) + 1;
  return count > 0 ? { first, gap: count > 1 ? gap : 0, count } : null;
}

/** The part of a progression from `least` to `most`, or null if it has none there. */
export function between(whole: Progression, least: number, most: number): Progression | null {
  const gap = whole.gap || 1;
  const skipped = Math.max(0, Math.ceil((least - whole.first) / gap));
  const count = Math.min(whole.count, Math.floor((most - whole.first) / gap) + 1) - skipped;
  return count > 0 ? { first: whole.first + skipped * gap, gap: count > 1 ? gap : 0, count } : null;
}

export function includes(progressions: readonly Progression[], position: number): boolean {
  return progressions.some((positions) => between(positions, position, position) !== null);
}

/** Packs rising positions, greedily from the left. */
export function toProgressions(positions: Iterable<number>): Progression[] {
  const packed: { first: number; gap: number; count: number }[] = [];
  for (const position of positions) {
    const open = packed.at(-1);
    if (open?.count === 1) open.gap = position - open.first;
    if (open && position === lastOf(open) + open.gap) open.count++;
    else packed.push({ first: position, gap: 0, count: 1 });
  }
  return packed;
}

export function positionsOf({ first, gap, count }: Progression): number[] {
  return Array.from({ length: count }, (_, index) => first + gap * index);
}

/** Gives a short list in full, and a long one as "8 to 40 by 4". */
export function describeProgression(progression: Progression): string {
  if (progression.count <= 3) return positionsOf(progression).join(", ");
  return `${progression.first} to ${lastOf(progression)} by ${progression.gap}`;
}
