// This file stands in for the readers in a case of `exact`. It cuts each read of the records differently, and needs
// no promises.

import type { Symbols } from "../../../core/mode.js";
import type { Rereader, Rereading } from "../../../scan/readers/again/rereader.js";
import type { Piece } from "../../../scan/readers/symbols/piece.js";
import type { Dice } from "../../cases/families/dice.js";
import { chunksOfText } from "../../cases/list.js";

/** This is less than a read gives between two pauses, so that it pauses only to ask for a batch. */
const MOST_IN_PIECE = 1 << 14;

export function* batchesOf(records: readonly Symbols[], dice: Dice): Generator<Piece[], undefined> {
  let batch: Piece[] = [];
  for (const [index, text] of records.entries()) {
    const piece = { record: `r${index}`, last: false, origins: undefined };
    for (let at = 0; at < text.length; at += MOST_IN_PIECE) {
      for (const symbols of chunksOfText(text.subarray(at, at + MOST_IN_PIECE), dice)) {
        if (batch.length > dice.below(4)) yield batch.splice(0);
        batch.push({ ...piece, symbols });
      }
    }
    // The last piece may have symbols, or none.
    const symbols =
      text.length > 0 && dice.below(2) === 0 ? (batch.pop() as Piece).symbols : new Uint8Array(0);
    batch = [...batch, { ...piece, symbols, last: true }];
  }
  yield batch;
}

export class Reads {
  /** The reads that the last work took a batch from, by their order. */
  readonly lastUsed = new Set<number>();
  private readonly opened = new Map<Rereader, Generator<Piece[], undefined>>();

  /** `recordsOf` gives what a further read finds, by the order in which the reads begin. */
  constructor(
    private readonly recordsOf: (read: number) => readonly Symbols[],
    private readonly dice: Dice,
  ) {}

  get count(): number {
    return this.opened.size;
  }

  run<Result>(work: Rereading<Result>): Result {
    this.lastUsed.clear();
    for (;;) {
      const step = work.next();
      if (step.done) return step.value;
      const batches = this.opened.get(step.value) ?? batchesOf(this.recordsOf(this.count), this.dice);
      this.opened.set(step.value, batches);
      this.lastUsed.add([...this.opened.keys()].indexOf(step.value));
      step.value.supply(batches.next().value);
    }
  }
}
