// Cuts the text into segments by the rule in the proof of Lemma 4.1.

/** The segment T[first..first + size − 1]. */
export interface PaperSegment {
  readonly first: number;
  readonly size: number;
}

export interface Life extends PaperSegment {
  /** The steps at which it is created and merged away. It runs in the first, and not in the second. */
  readonly born: number;
  readonly destroyed: number;
}

export function lastOf({ first, size }: PaperSegment): number {
  return first + size - 1;
}

export function describeSegment(segment: PaperSegment): string {
  return `T[${segment.first}..${lastOf(segment)}]`;
}

export class PartitionScheme {
  /** At index ℓ, the number of segments of length 2^ℓ. */
  readonly counts: number[] = [0];

  /** Adds a segment of length 1. If the two leftmost of some length then merge, gives that length. */
  step(): number | undefined {
    const { counts } = this;
    counts[0]++;
    const rank = counts.findIndex((count) => count !== 4);
    if (counts[rank] !== 5) return undefined;
    counts[rank] -= 2;
    counts[rank + 1] = (counts[rank + 1] ?? 0) + 1;
    return 1 << rank;
  }
}

/** The segments that are destroyed within `steps` steps, in that order. */
export function* lives(steps: number): Generator<Life> {
  const scheme = new PartitionScheme();
  const segments: Omit<Life, "destroyed">[] = [];
  for (let now = 1; now <= steps; now++) {
    segments.push({ first: now, size: 1, born: now });
    const size = scheme.step();
    if (size === undefined) continue;
    const index = segments.findIndex((segment) => segment.size === size);
    const halves = segments.splice(index, 2, { first: segments[index].first, size: 2 * size, born: now });
    for (const half of halves) yield { ...half, destroyed: now };
  }
}

/** Each step of a segment's life, with each of its centres. */
export function* moments(life: Life): Generator<{ now: number; centre: number }> {
  for (let now = life.born; now < life.destroyed; now++) {
    for (let centre = life.first; centre <= lastOf(life); centre++) yield { now, centre };
  }
}
