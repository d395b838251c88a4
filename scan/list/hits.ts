// This file runs a lister over batches of pieces. It is a cursor, and makes no object for a hit: there may be billions.

import type { Piece } from "../readers/symbols/piece.js";
import type { Lister } from "./lister.js";

export class Hits {
  /** The record of the lister's hit. */
  record = "";
  /** Where only a region is read, this many symbols of the record come before the lister's position 0. */
  regionStart = 0;
  recordsBegun = 0;
  /** Whether the lister has been given all of the record. */
  isRecordRead = true;
  private pieces: readonly Piece[] = [];
  private index = 0;
  private offset = 0;

  constructor(readonly lister: Lister) {}

  /** Call once `next` has failed. */
  load(pieces: readonly Piece[]): void {
    this.pieces = pieces;
    this.index = 0;
  }

  /** Moves the lister to the next hit that this batch settles. */
  next(): boolean {
    while (!this.lister.next()) {
      if (this.index === this.pieces.length) return false;
      const { record, symbols, last, offset = 0 } = this.pieces[this.index];
      this.record = record;
      this.regionStart = offset;
      if (this.isRecordRead) this.recordsBegun++;
      this.offset = this.lister.feed(symbols, this.offset, last);
      this.isRecordRead = last && this.offset === symbols.length;
      if (this.offset < symbols.length) continue;
      this.offset = 0;
      this.index++;
    }
    return true;
  }
}
