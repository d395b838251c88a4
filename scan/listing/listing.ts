// This file gives the hits of an input in the positions of their records, whether the lister was shown a whole record,
// a region of one, or a circle that was unrolled. It is a cursor and makes no object for a hit, since there may be
// billions.

import type { Pairing } from "../base/pairing.js";
import { Hits } from "../list/hits.js";
import { Lister } from "../list/lister.js";
import type { Query } from "../list/options.js";
import { type ListSizes, REAL_SIZES } from "../list/sizes.js";
import type { Piece } from "../readers/symbols/piece.js";
import { Circles } from "./circles.js";

export class Listing {
  /** The hit that `next` found. */
  start = 0;
  end = 0;
  arm = 0;
  loop = 0;
  mismatches = 0;
  isCut = false;

  readonly pairing: Pairing;
  private readonly lister: Lister;
  private readonly hits: Hits;
  private readonly circles: Circles | undefined;
  /** A position of the record is the lister's plus this. */
  private shift = 0;
  private hasHit = false;

  constructor(query: Query, isCircular: boolean, sizes: ListSizes = REAL_SIZES) {
    this.lister = new Lister(query, sizes);
    this.pairing = this.lister.pairing;
    this.hits = new Hits(this.lister);
    const armReach = sizes.maxArm + (query.mismatches ?? 0) + 1;
    this.circles = isCircular ? new Circles(this.lister, query.maxLoop + armReach, armReach) : undefined;
  }

  get record(): string {
    return this.hits.record;
  }

  /** Differs from one record to the next, even if their names do not. */
  get recordNumber(): number {
    return this.hits.recordsBegun;
  }

  /** The length of the circular record, if the hit crosses its origin. */
  get crossedCircle(): number | undefined {
    return this.circles && this.end > this.circles.length ? this.circles.length : undefined;
  }

  /**
   * Pauses after each batch of the input. The caller must then call `next` until it fails.
   * Unless `isPrompt` is set, a search with several threads may keep hits back until a later batch.
   */
  async *load(batches: AsyncIterable<readonly Piece[]>, isPrompt = false): AsyncGenerator<void> {
    this.lister.isPrompt = isPrompt;
    try {
      for await (const pieces of this.circles?.unroll(batches) ?? batches) yield this.hits.load(pieces);
    } catch (error) {
      // The hits before bad input must be the same for any number of threads.
      this.lister.isPrompt = true;
      yield this.hits.load([]);
      throw error;
    } finally {
      this.lister.close();
    }
  }

  /** Moves to the next hit that the input so far settles. */
  next(): boolean {
    const { hits, lister, circles } = this;
    do this.hasHit = hits.next();
    while (this.hasHit && circles !== undefined && !circles.isKept());
    if (!this.hasHit) return false;
    this.shift = circles && lister.start >= circles.length ? -circles.length : hits.regionStart;
    this.start = lister.start + this.shift;
    this.end = lister.end + this.shift;
    this.arm = lister.arm;
    this.loop = lister.loop;
    this.mismatches = lister.mismatches;
    this.isCut = lister.isCut;
    return true;
  }

  /** In the record with this number, neither the present hit nor any later one starts before the result. */
  settledIn(recordNumber: number): number {
    const { hits } = this;
    if (recordNumber !== hits.recordsBegun || (hits.isRecordRead && !this.hasHit)) return Infinity;
    // The hits at the start of a circle are found last.
    return this.circles ? 0 : this.lister.settled + hits.regionStart;
  }

  /** A symbol of the hit, by its position in the record. */
  symbolAt(position: number): number {
    return this.lister.symbolAt(position - this.shift);
  }
}
