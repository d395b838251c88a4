// This file turns the hits of a listing into lines of output. It pauses whenever enough bytes have gathered, so that
// neither a flood of hits nor one huge hit takes much memory.

import { fromCodePoints } from "../../core/code-points.js";
import type { Listing } from "../../scan/listing/listing.js";
import type { Lines } from "../output/lines.js";
import { drawnBlock, PAIRS_PER_BLOCK } from "./drawing.js";
import type { HitLayout } from "./layouts/layout.js";
import { SortedLines } from "./sorted-lines.js";

const BYTES_PER_PAUSE = 1 << 15;
const SYMBOLS_PER_STRING = 1024;

export interface Printing {
  readonly layout: HitLayout;
  readonly showsText: boolean;
  readonly drawsArms: boolean;
  readonly isSorted: boolean;
}

/** At each pause the caller must print the lines so far. The value says whether they end with a whole hit. */
type Pausing = Generator<boolean, void, undefined>;

export class HitPrinter {
  count = 0;
  cut = 0;
  /** Where the first hit that is cut lies. */
  firstCut = "";
  private readonly sorted: SortedLines | undefined;
  /** The record of the hits that wait in `sorted`. */
  private recordNumber = 0;

  constructor(
    private readonly listing: Listing,
    private readonly printing: Printing,
    private readonly lines: Lines,
  ) {
    this.sorted = printing.isSorted ? new SortedLines() : undefined;
  }

  /** Prints the hits that the input so far settles. `file` is given if there are several. */
  *printSettled(file: string | undefined): Pausing {
    const { listing, lines, sorted } = this;
    const { layout, showsText, drawsArms } = this.printing;
    const target = sorted?.draft ?? lines;
    let unpaused = 0;
    for (;;) {
      const hasHit = listing.next();
      while (sorted?.printSome(lines, listing.settledIn(this.recordNumber))) {
        if (lines.length >= BYTES_PER_PAUSE) yield !sorted.isMidHit;
      }
      if (!hasHit) return;
      layout.introduce?.(lines, listing, file);
      layout.open(target, listing, file);
      if (showsText) yield* this.addText(target);
      layout.close(target, listing);
      if (drawsArms) yield* this.addDrawing(target);
      this.countHit();
      unpaused += sorted?.draft.length ?? 0;
      sorted?.endHit(listing.start, listing.end);
      // Hits that only wait to be sorted count too, so that Ctrl-C gets through. So does a hit that had to pause.
      const isLong = showsText && listing.end - listing.start >= BYTES_PER_PAUSE / 8;
      if (lines.length + unpaused < BYTES_PER_PAUSE && !isLong) continue;
      unpaused = 0;
      yield true;
    }
  }

  close(): void {
    this.sorted?.clear();
  }

  private countHit(): void {
    const { record, recordNumber, start, end, isCut } = this.listing;
    this.recordNumber = recordNumber;
    this.count++;
    if (isCut && this.cut++ === 0) this.firstCut = `${record} from ${start} to ${end}`;
  }

  private *addText(target: Lines): Pausing {
    const { listing } = this;
    for (let at = listing.start; at < listing.end; ) {
      if (target.length >= 2 * BYTES_PER_PAUSE) yield this.makeRoom();
      const symbols: number[] = [];
      for (const until = Math.min(listing.end, at + SYMBOLS_PER_STRING); at < until; at++)
        symbols.push(listing.symbolAt(at));
      this.printing.layout.addText(target, fromCodePoints(symbols));
    }
  }

  private *addDrawing(target: Lines): Pausing {
    for (let drawn = 0; drawn < this.listing.arm; drawn += PAIRS_PER_BLOCK) {
      if (target.length >= 2 * BYTES_PER_PAUSE) yield this.makeRoom();
      target.text(drawnBlock(this.listing, drawn));
    }
  }

  /** Prepares for a pause within a hit, and says whether what is printed still ends with a whole one. */
  private makeRoom(): boolean {
    this.sorted?.storeDraft();
    return this.sorted !== undefined;
  }
}
