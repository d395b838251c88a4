// This file sorts spans by start and then by end, in bounded memory, and gives each out as soon as nothing can come
// before it. Spans wait in a heap. When that is full, they go to a tape as one sorted run, of which the heap keeps only
// the least.

import { RowHeap } from "./row-heap.js";
import { Tape } from "./tape.js";

/** A row holds the start, the end, two numbers of the caller's, and the number of its run. */
const WIDTH = 5;
const RUN_COLUMN = 4;
const NO_RUN = -1;
const ROW_BYTES = WIDTH * Float64Array.BYTES_PER_ELEMENT;
/** The heap then takes 5 MiB. */
const ROWS_IN_MEMORY = 120_000;
const ROWS_PER_READ = 200;

interface SortedRun {
  /** The bytes of the tape that are not yet read. */
  position: number;
  readonly end: number;
  /** The rows that are read, and not yet in the heap. */
  ahead: Float64Array;
}

export class Sorter {
  /** The start, the end and the caller's two numbers of the span that `next` found. */
  readonly row = new Float64Array(WIDTH);
  private readonly heap = new RowHeap(WIDTH);
  private runs: SortedRun[] = [];
  /** How many rows of the heap belong to no run. */
  private loose = 0;

  constructor(
    private readonly mostRows = ROWS_IN_MEMORY,
    private readonly tape = new Tape(),
  ) {}

  get isEmpty(): boolean {
    return this.heap.count === 0;
  }

  add(start: number, end: number, first: number, second: number): void {
    if (this.loose === this.mostRows) this.spill();
    const { row } = this;
    row[0] = start;
    row[1] = end;
    row[2] = first;
    row[3] = second;
    row[RUN_COLUMN] = NO_RUN;
    this.heap.add(row);
    this.loose++;
  }

  /** Moves to the least span, if it starts before `bound`. */
  next(bound: number): boolean {
    if (this.isEmpty || this.heap.rows[0] >= bound) return false;
    this.heap.takeLeast(this.row);
    if (this.row[RUN_COLUMN] === NO_RUN) this.loose--;
    else this.advance(this.runs[this.row[RUN_COLUMN]]);
    if (this.isEmpty && this.runs.length > 0) this.clear();
    return true;
  }

  /** Forgets all spans, and closes the temporary file if there is one. */
  clear(): void {
    this.heap.count = this.loose = 0;
    this.runs = [];
    this.tape.clear();
  }

  private spill(): void {
    const { heap, row, tape } = this;
    const [position, rowBytes] = [tape.length, new Uint8Array(row.buffer)];
    const leastOfRuns: Float64Array[] = [];
    while (heap.count > 0) {
      heap.takeLeast(row);
      if (row[RUN_COLUMN] !== NO_RUN) leastOfRuns.push(row.slice());
      else {
        row[RUN_COLUMN] = this.runs.length;
        tape.add(rowBytes);
      }
    }
    for (const least of leastOfRuns) heap.add(least);
    this.loose = 0;
    const run = { position, end: tape.length, ahead: new Float64Array(0) };
    this.runs.push(run);
    this.advance(run);
  }

  /** Moves the next row of a run into the heap. */
  private advance(run: SortedRun): void {
    if (run.ahead.length === 0) {
      const bytes = new Uint8Array(Math.min(run.end - run.position, ROWS_PER_READ * ROW_BYTES));
      this.tape.read(run.position, bytes);
      run.position += bytes.length;
      run.ahead = new Float64Array(bytes.buffer);
    }
    if (run.ahead.length === 0) return;
    this.heap.add(run.ahead);
    run.ahead = run.ahead.subarray(WIDTH);
  }
}
