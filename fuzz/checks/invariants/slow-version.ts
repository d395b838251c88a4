// This file runs section 4 alone, repaired: the descriptions and their merges, with every due centre tested one by one.
// It has no associated levels, runs or ghosts, so it stands between the reference and the O(1) shortcut of section 5.
// A test asks the oracle, not a fingerprint.

import type { Scheme } from "../../../core/scheme.js";
import type { StoredSegment } from "../../../optimized/state/value.js";
import { DueCentres } from "./landmarks.js";
import { FIVE, gcd, moveToFront, witnessedPeriod } from "./paper.js";
import { Tiling } from "./tiling.js";

type SlowSegment = StoredSegment & { centres: number[] };

function join(left: SlowSegment, right: SlowSegment): SlowSegment {
  const { start } = left;
  const size = 2 * left.size;
  const witnesses = left.centres.length === 0 ? right.centres : [...left.centres, ...right.centres];
  if (witnesses.length < FIVE) return { kind: "sparse", start, size, centres: witnesses };
  let period = witnessedPeriod(witnesses);
  for (const half of [left, right]) {
    if (half.kind === "dense" && half.centres.length === FIVE) period = gcd(period, half.period);
  }
  const anchor = start + ((witnesses[0] - start) % (period / 2));
  return { kind: "dense", start, size, centres: [], anchor, period, levels: [] };
}

export class SlowVersion {
  /** Where the longest palindrome found in this step starts. */
  suffixStart = 0;
  /** Every description before this position is an empty list, and so it stays. */
  private emptyBefore = 0;
  private now = 0;
  private readonly tiling = new Tiling(join);
  private readonly due: DueCentres;

  constructor(
    private readonly truth: { readonly scheme: Scheme; isAlive(centre: number, now: number): boolean },
  ) {
    this.due = new DueCentres(truth.scheme);
  }

  /** The descriptions from the one that holds `position` on, or from the first that is not empty if that is earlier. */
  descriptionsFrom(position: number): StoredSegment[] {
    return this.tiling.tiles.slice(this.tiling.indexAt(Math.min(position, this.emptyBefore)));
  }

  step(): void {
    const now = ++this.now;
    const { tiles } = this.tiling;
    this.tiling.add({ kind: "sparse", start: now - 1, size: 1, centres: [now - 1] });
    this.dropStranded();
    this.suffixStart = now;

    let at = this.tiling.indexAt(this.emptyBefore);
    while (at < tiles.length - 1 && tiles[at].kind === "sparse" && tiles[at].centres.length === 0) at++;
    this.emptyBefore = tiles[at].start;
    const count = this.due.list(this.emptyBefore, now);
    for (let index = 0; index < count; index++) {
      const centre = this.due.centres[index];
      while (centre >= tiles[at].start + tiles[at].size) at++;
      this.testIfDescribed(centre, tiles[at]);
    }
  }

  /** A listed centre whose mirror has passed the start of the text can never be tested again. */
  private dropStranded(): void {
    const { now } = this;
    for (const tile of this.tiling.tiles) {
      if (2 * tile.start >= now) return;
      if (tile.kind === "sparse" && tile.centres.length > 0) {
        tile.centres = tile.centres.filter((centre) => 2 * centre >= now);
      }
    }
  }

  private testIfDescribed(centre: number, segment: SlowSegment): void {
    const { centres } = segment;
    const isDense = segment.kind === "dense";
    if (isDense ? (2 * (centre - segment.anchor)) % segment.period !== 0 : !centres.includes(centre)) return;
    if (this.truth.isAlive(centre, this.now)) {
      this.suffixStart = Math.min(this.suffixStart, 2 * centre - this.now);
      if (isDense) moveToFront(centres, centre);
    } else if (!isDense) {
      centres.splice(centres.indexOf(centre), 1);
    }
  }
}
