// This file reads an input again, for the records that need it, and checks what it reads against the first reading. It
// only moves forwards, so it reads the input at most once however many those records are. It opens the input when the
// first of them is asked for.

import { InputError } from "../../../core/errors.js";
import type { Symbols } from "../../../core/mode.js";
import type { Origin, Piece } from "../symbols/piece.js";
import { Checksum } from "./checksum.js";

export type Reopen = () => AsyncGenerator<Piece[]>;

/** Reads an input from its start. A quiet read runs beside another, and shows no progress. */
export interface Again {
  readonly reopen: Reopen;
  readonly reopenQuietly: Reopen;
}

/**
 * A piece of work that uses re-readers. Now and then it yields one, and the caller must await its `resume`. That is
 * also the time to show progress or to stop. It is not async, because a promise for each of a million records would
 * cost more than the work.
 */
export type Rereading<Result = void> = Generator<Rereader, Result, undefined>;

/** How far the first read has come. */
export interface Bookmark {
  readonly record: string;
  /** How many records come before it. */
  readonly index: number;
  /** The checksum of all the symbols that it has read, in this record and the earlier ones. */
  readonly checksum: number;
}

const SYMBOLS_PER_PAUSE = 1 << 17;

function changedError(): InputError {
  return new InputError("the input changed between two reads; scan a copy that nothing writes to");
}

export class Rereader {
  private batches: AsyncGenerator<Piece[]> | undefined;
  private pieces: readonly Piece[] = [];
  /** Where reading resumes in `pieces`, and how many records lie before that. */
  private index = 0;
  private offset = 0;
  private records = 0;
  private allowance = SYMBOLS_PER_PAUSE;
  private checksum = new Checksum();

  constructor(private readonly reopen: Reopen) {}

  /** Hands the record's next `count` symbols to `take`, in parts that are valid during the call. */
  *read(
    bookmark: Bookmark,
    count: number,
    take?: (symbols: Symbols, origins?: readonly Origin[]) => void,
  ): Rereading {
    for (let left = count; left > 0; ) {
      while (this.needsBatch() || this.allowance <= 0) yield this;
      const { record, symbols, origins } = this.pieces[this.index];
      if (this.records < bookmark.index || this.offset === symbols.length) {
        this.leavePiece();
        continue;
      }
      if (this.records > bookmark.index || record !== bookmark.record) throw changedError();
      const part = this.pass(Math.min(left, this.allowance));
      left -= part.length;
      this.allowance -= part.length;
      take?.(part, origins?.slice(this.offset - part.length, this.offset));
    }
  }

  /** Throws unless all so far was as in the first read. */
  verify(bookmark: Bookmark): void {
    if (this.checksum.value !== bookmark.checksum) throw changedError();
  }

  /** Reads on to the end of the record, where the first read must stand too, and verifies. */
  *finish(bookmark: Bookmark): Rereading {
    while (this.records <= bookmark.index) {
      while (this.needsBatch()) yield this;
      if (this.records === bookmark.index && this.pieces[this.index].record !== bookmark.record)
        throw changedError();
      this.leavePiece();
    }
    this.verify(bookmark);
  }

  async resume(): Promise<void> {
    if (this.needsBatch()) {
      this.batches ??= this.reopen();
      this.supply((await this.batches.next().catch(blameChange)).value);
    } else this.allowance = SYMBOLS_PER_PAUSE;
  }

  /** Takes the next batch. There is none at the end of the input, which the first read did not meet here. */
  supply(pieces: readonly Piece[] | undefined): void {
    if (pieces === undefined) throw changedError();
    this.pieces = pieces;
    this.index = 0;
    this.allowance = SYMBOLS_PER_PAUSE;
  }

  /** Closes the input. The next `read` would open it anew, so the re-reader can go on to another input. */
  async close(): Promise<void> {
    const { batches } = this;
    this.batches = undefined;
    this.pieces = [];
    this.index = this.offset = this.records = 0;
    this.checksum = new Checksum();
    await batches?.return(undefined);
  }

  private needsBatch(): boolean {
    return this.index === this.pieces.length;
  }

  private pass(most: number): Symbols {
    const { symbols } = this.pieces[this.index];
    const isWhole = this.offset === 0 && most >= symbols.length;
    const part = isWhole ? symbols : symbols.subarray(this.offset, this.offset + most);
    this.offset += part.length;
    this.checksum.add(part);
    return part;
  }

  private leavePiece(): void {
    this.pass(Infinity);
    this.offset = 0;
    if (!this.pieces[this.index++].last) return;
    this.records++;
    this.checksum.endRecord();
  }
}

/** The first read got past this place with no error. */
function blameChange(error: unknown): never {
  if (!(error instanceof InputError)) throw error;
  throw new InputError(`the input changed or failed between two reads: ${error.message}`);
}
