// Section 4 alone, repaired: the descriptions and their merges, with every relevant process run one by one.
// It has no associated levels, runs or ghosts, so it stands between the reference and the O(1) simulation.
// A process asks the oracle, not a fingerprint.

import type { EvenText } from "./even-text.js";
import { DueCentres } from "./landmarks.js";
import { Tiling } from "./tiling.js";

/** The paper's buffer size, and the fewest witnesses that make a dense description. */
export const FIVE = 5;

export interface Description {
  readonly start: number;
  readonly size: number;
  /** Sparse: the centres not known to be dead. Dense: the buffer. */
  centres: number[];
  /** 0 for a sparse description. */
  readonly period: number;
  readonly anchor: number;
}

export function gcd(a: number, b: number): number {
  return b === 0 ? a : gcd(b, a % b);
}

/** The period that Lemma 4.4 draws from some witnesses. */
export function witnessedPeriod(witnesses: readonly number[]): number {
  return witnesses.reduce((period, centre) => gcd(period, 2 * Math.abs(centre - witnesses[0])), 0);
}

function join(left: Description, right: Description): Description {
  const { start } = left;
  const size = 2 * left.size;
  const witnesses = left.centres.length === 0 ? right.centres : [...left.centres, ...right.centres];
  if (witnesses.length < FIVE) return { start, size, centres: witnesses, period: 0, anchor: 0 };
  let period = witnessedPeriod(witnesses);
  for (const half of [left, right]) if (half.centres.length === FIVE) period = gcd(period, half.period);
  return { start, size, centres: [], period, anchor: start + ((witnesses[0] - start) % (period / 2)) };
}

function moveToFront(buffer: number[], centre: number): void {
  const found = buffer.indexOf(centre);
  for (let at = found < 0 ? Math.min(buffer.length, FIVE - 1) : found; at > 0; at--)
    buffer[at] = buffer[at - 1];
  buffer[0] = centre;
}

export class SlowModel {
  /** Where the longest palindrome found in this step starts. */
  suffixStart = 0;
  /** Every description before this position is an empty list, and so it stays. */
  emptyBefore = 0;
  private now = 0;
  private readonly tiling = new Tiling(join);
  private readonly due: DueCentres;

  constructor(private readonly text: EvenText) {
    this.due = new DueCentres(text.scheme);
  }

  get descriptions(): readonly Description[] {
    return this.tiling.tiles;
  }

  step(): void {
    const now = ++this.now;
    const { tiles } = this.tiling;
    this.tiling.add({ start: now - 1, size: 1, centres: [now - 1], period: 0, anchor: 0 });
    this.dropStranded();
    this.suffixStart = now;

    let at = this.tiling.indexAt(this.emptyBefore);
    while (at < tiles.length - 1 && tiles[at].period === 0 && tiles[at].centres.length === 0) at++;
    this.emptyBefore = tiles[at].start;
    const count = this.due.list(this.emptyBefore, now);
    for (let index = 0; index < count; index++) {
      const centre = this.due.centres[index];
      while (centre >= tiles[at].start + tiles[at].size) at++;
      this.runIfRelevant(centre, tiles[at]);
    }
  }

  /** A listed centre whose mirror has passed the start of the text can never run again. */
  private dropStranded(): void {
    const { now } = this;
    for (const tile of this.tiling.tiles) {
      if (2 * tile.start >= now) return;
      if (tile.period === 0 && tile.centres.length > 0) {
        tile.centres = tile.centres.filter((centre) => 2 * centre >= now);
      }
    }
  }

  private runIfRelevant(centre: number, { centres, period, anchor }: Description): void {
    const isDense = period > 0;
    if (isDense ? (2 * (centre - anchor)) % period !== 0 : !centres.includes(centre)) return;
    if (this.text.isAlive(centre, this.now)) {
      this.suffixStart = Math.min(this.suffixStart, 2 * centre - this.now);
      if (isDense) moveToFront(centres, centre);
    } else if (!isDense) {
      centres.splice(centres.indexOf(centre), 1);
    }
  }
}
