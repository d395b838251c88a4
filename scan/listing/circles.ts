// This file lets the lister, which knows only lines, list the hits of a circle. Each record is followed by its own
// start again, and the hits are kept whose right arm begins within one turn of the circle:
//
//   |---------- the record ----------|---- its start again ----|
//   | context |------------- one turn -------------|  context  |
//
// The context on both sides is as long as a hit can reach, so every hit of that turn is seen whole, and once.

import type { Lister } from "../list/lister.js";
import type { Piece } from "../readers/symbols/piece.js";
import { Tape } from "./tape.js";

const SYMBOLS_PER_PIECE = 1 << 16;

/** A stretch of the kept symbols that all take the same number of bytes. */
interface Stretch {
  readonly width: number;
  length: number;
}

export class Circles {
  /** The length of the record, which is known only once it has been read to its end. */
  length = Infinity;
  private readonly kept = new Tape();
  private stretches: Stretch[] = [];
  private position = 0;
  private buffer = new ArrayBuffer(0);

  /** A hit is settled by the symbols within these distances of where its right arm begins. */
  constructor(
    private readonly lister: Lister,
    private readonly leftReach: number,
    private readonly rightReach: number,
  ) {}

  /** Whether the lister's hit belongs to the turn that is kept. */
  isKept(): boolean {
    const right = this.lister.end - this.lister.arm;
    const turnStart = Math.min(this.leftReach, this.length);
    return right >= turnStart && right < turnStart + this.length;
  }

  /** The lister must use up each batch before the next is asked for. */
  async *unroll(batches: AsyncIterable<readonly Piece[]>): AsyncGenerator<Piece[]> {
    try {
      for await (const pieces of batches) {
        for (const piece of pieces) {
          this.keep(piece);
          yield [{ ...piece, last: false }];
          if (piece.last) yield* this.closeCircle(piece.record);
        }
      }
    } finally {
      this.kept.clear();
    }
  }

  private keep({ symbols }: Piece): void {
    const part = symbols.subarray(0, Math.max(0, this.leftReach + this.rightReach - this.position));
    this.position += symbols.length;
    if (part.length === 0) return;
    this.kept.add(new Uint8Array(part.buffer, part.byteOffset, part.byteLength));
    const latest = this.stretches.at(-1);
    if (latest?.width === part.BYTES_PER_ELEMENT) latest.length += part.length;
    else this.stretches.push({ width: part.BYTES_PER_ELEMENT, length: part.length });
  }

  private *closeCircle(record: string): Generator<Piece[]> {
    const length = this.position;
    // No symbol may be used twice, so no hit is longer than the circle.
    this.length = this.lister.maxSpan = length;
    let left = Math.min(this.leftReach, length) + Math.min(this.rightReach, Math.ceil(length / 2));
    while (left > 0) {
      for (const symbols of this.keptSymbols()) {
        yield [{ record, symbols: symbols.subarray(0, left), last: false, origins: undefined }];
        left -= symbols.length;
        if (left <= 0) break;
      }
    }
    yield [{ record, symbols: new Uint8Array(0), last: true, origins: undefined }];
    this.length = this.lister.maxSpan = Infinity;
    this.position = 0;
    this.stretches = [];
    this.kept.clear();
  }

  private *keptSymbols(): Generator<Piece["symbols"]> {
    let at = 0;
    for (const { width, length } of this.stretches) {
      for (let done = 0; done < length; done += SYMBOLS_PER_PIECE) {
        const count = Math.min(length - done, SYMBOLS_PER_PIECE);
        if (this.buffer.byteLength < count * width) this.buffer = new ArrayBuffer(count * width);
        const bytes = new Uint8Array(this.buffer, 0, count * width);
        this.kept.read(at, bytes);
        at += bytes.length;
        yield width === 1 ? bytes : new Uint32Array(this.buffer, 0, count);
      }
    }
  }
}
