// This file holds the printed form of hits until it is their turn, for the sorted outputs of `list`. The text waits on
// a tape, and only its place there is sorted, so a hit may print any number of lines of any length.

import { Sorter } from "../../scan/listing/sorter.js";
import { Tape } from "../../scan/listing/tape.js";
import { Lines } from "../output/lines.js";

export class SortedLines {
  /** The caller writes the present hit here. */
  readonly draft = new Lines();
  private readonly tape = new Tape();
  private readonly sorter = new Sorter();
  /** Where the present hit's text begins on the tape. */
  private draftStart = 0;
  /** The part of the tape that is being printed. */
  private from = 0;
  private to = 0;

  /** Whether a hit has been printed only in part. */
  get isMidHit(): boolean {
    return this.from < this.to;
  }

  /** Empties the draft, so that a long text takes no memory. */
  storeDraft(): void {
    this.tape.add(this.draft.take());
  }

  endHit(start: number, end: number): void {
    this.storeDraft();
    this.sorter.add(start, end, this.draftStart, this.tape.length);
    this.draftStart = this.tape.length;
  }

  /** Adds a part of the next hit to `lines`, or says that no hit starts before `bound`. Call it between hits. */
  printSome(lines: Lines, bound: number): boolean {
    if (!this.isMidHit) {
      if (!this.sorter.next(bound)) {
        if (this.sorter.isEmpty) this.clear();
        return false;
      }
      this.from = this.sorter.row[2];
      this.to = this.sorter.row[3];
    }
    const bytes = this.tape.someAt(this.from, this.to - this.from);
    lines.raw(bytes);
    this.from += bytes.length;
    return true;
  }

  /** Forgets the hits that are waiting, and closes any temporary file. */
  clear(): void {
    if (this.tape.length === 0) return;
    this.sorter.clear();
    this.tape.clear();
    this.draftStart = 0;
  }
}
