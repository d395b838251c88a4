// This file gives the partition of Lemma 4.1 at any step. It shares no code with the engine's schedule.

/** Where a segment lies, whether or not the engine stores one there. */
export interface Extent {
  readonly start: number;
  readonly size: number;
}

/** The step that makes the segment. */
export function birthOf({ start, size }: Extent): number {
  return size === 1 ? start + 1 : start + 4.5 * size - 4;
}

export function extentOfSize(centre: number, size: number): Extent {
  return { start: Math.floor(centre / size) * size, size };
}

/** The segment that holds `centre` at step `now`. */
export function extentAt(centre: number, now: number): Extent {
  let size = 1;
  while (birthOf(extentOfSize(centre, 2 * size)) <= now) size *= 2;
  return extentOfSize(centre, size);
}

/** Every segment at step `now`, from left to right. */
export function partitionAt(now: number): Extent[] {
  const extents: Extent[] = [];
  for (let start = 0; start < now; start += extents[extents.length - 1].size)
    extents.push(extentAt(start, now));
  return extents;
}

export function isSameExtent(one: Extent, other: Extent | undefined): boolean {
  return one.start === other?.start && one.size === other.size;
}

export function isWithin(centre: number, { start, size }: Extent): boolean {
  return start <= centre && centre < start + size;
}
