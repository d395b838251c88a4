// What is true of each segment of the partition, and what the engine was seen to do, step by step.

import type { Span } from "../../../core/span.js";
import type { DenseSegment } from "../../../optimized/dense.js";
import type { EvenText } from "./even-text.js";
import { DueCentres } from "./landmarks.js";
import { FIVE } from "./model.js";
import { Tiling } from "./tiling.js";

export class Entry {
  /** The last step at which one of its centres is alive. */
  readonly lastAlive: number;
  /** How many different centres have truly succeeded since it was born. */
  successes = 0;
  /** One of this step's 5 leftmost true successes that the engine did not run, or −1. */
  skipped = -1;
  /** How many of its processes the engine ran in the step `runsAt`. */
  runs = 0;
  runsAt = 0;
  /** The dense description whose fixed parts were checked, and the true run of its period. */
  verified: { readonly segment: DenseSegment; readonly run: Span } | undefined = undefined;

  constructor(
    readonly start: number,
    readonly size: number,
    readonly born: number,
    /** The centres that were alive at its birth, in order. */
    readonly survivors: readonly number[],
    text: EvenText,
  ) {
    let lastAlive = 0;
    for (const centre of survivors) lastAlive = Math.max(lastAlive, text.lastAlive[centre]);
    this.lastAlive = lastAlive;
  }
}

export class Ledger {
  now = 0;
  /** For each centre, the last step at which it was due and alive. */
  readonly succeededAt: Int32Array;
  /** For each centre, the last step at which the engine ran it. */
  readonly ranAt: Int32Array;
  /** For each centre, how many successes the engine had had when it last succeeded. */
  readonly turn: Float64Array;
  private readonly ranNow: number[] = [];
  private leftmostAlive = 0;
  private readonly due: DueCentres;
  private readonly tiling = new Tiling<Entry>((left, right) => this.join(left, right));

  constructor(readonly text: EvenText) {
    this.succeededAt = new Int32Array(text.length);
    this.ranAt = new Int32Array(text.length);
    this.turn = new Float64Array(text.length);
    this.due = new DueCentres(text.scheme);
  }

  get entries(): readonly Entry[] {
    return this.tiling.tiles;
  }

  /** The first entry that holds `position`, or a live centre. */
  firstOfNote(position: number): number {
    return this.tiling.indexAt(Math.min(position, this.leftmostAlive));
  }

  /** The engine ran this centre, which must be in the text, in the step that it is taking. */
  ran(centre: number): void {
    this.ranAt[centre] = this.now + 1;
    this.ranNow.push(centre);
  }

  /** Call it after the engine's step, so that `ranAt` is up to date. */
  step(): void {
    const { text, succeededAt, entries } = this;
    const now = ++this.now;
    this.tiling.add(new Entry(now - 1, 1, now, [now - 1], text));
    this.countRuns();
    while (!text.isAlive(this.leftmostAlive, now)) this.leftmostAlive++;

    const count = this.due.list(this.leftmostAlive, now);
    for (let index = 0, at = this.firstOfNote(now), rank = 0; index < count; index++) {
      const centre = this.due.centres[index];
      if (!text.isAlive(centre, now)) continue;
      for (; centre >= entries[at].start + entries[at].size; at++) rank = 0;
      const entry = entries[at];
      if (succeededAt[centre] < entry.born) entry.successes++;
      succeededAt[centre] = now;
      if (rank++ < FIVE && this.ranAt[centre] !== now) entry.skipped = centre;
    }
  }

  private countRuns(): void {
    const { entries, ranNow, now } = this;
    for (let at = entries.length - 1; ranNow.length > 0; ) {
      const centre = ranNow.pop() as number;
      while (centre < entries[at].start) at--;
      while (centre >= entries[at].start + entries[at].size) at++;
      const entry = entries[at];
      entry.runs = entry.runsAt === now ? entry.runs + 1 : 1;
      entry.runsAt = now;
    }
  }

  private join(left: Entry, right: Entry): Entry {
    const { text, now } = this;
    const survivors: number[] = [];
    for (const centre of left.survivors) if (text.isAlive(centre, now)) survivors.push(centre);
    for (const centre of right.survivors) if (text.isAlive(centre, now)) survivors.push(centre);
    return new Entry(left.start, 2 * left.size, now, survivors, text);
  }
}
