// This file keeps rows of numbers in a binary heap, least first by their first two columns. The rows share one array,
// because an object for each would take several times the memory.

export class RowHeap {
  count = 0;
  /** The least row is at the start. */
  rows: Float64Array;

  constructor(private readonly width: number) {
    this.rows = new Float64Array(16 * width);
  }

  add(row: Float64Array): void {
    const { width } = this;
    if ((this.count + 1) * width > this.rows.length) {
      const full = this.rows;
      this.rows = new Float64Array(2 * full.length);
      this.rows.set(full);
    }
    let index = this.count++;
    for (; index > 0 && isLess(row, 0, this.rows, ((index - 1) >> 1) * width); index = (index - 1) >> 1) {
      this.copy(this.rows, ((index - 1) >> 1) * width, this.rows, index * width);
    }
    this.copy(row, 0, this.rows, index * width);
  }

  /** Moves the least row into `target`. */
  takeLeast(target: Float64Array): void {
    const { rows, width } = this;
    this.copy(rows, 0, target, 0);
    const last = --this.count * width;
    let hole = 0;
    for (let child = width; child < last; child = 2 * hole + width) {
      if (child + width < last && isLess(rows, child + width, rows, child)) child += width;
      if (!isLess(rows, child, rows, last)) break;
      this.copy(rows, child, rows, hole);
      hole = child;
    }
    this.copy(rows, last, rows, hole);
  }

  private copy(source: Float64Array, from: number, target: Float64Array, to: number): void {
    for (let column = 0; column < this.width; column++) target[to + column] = source[from + column];
  }
}

function isLess(rows: Float64Array, at: number, others: Float64Array, otherAt: number): boolean {
  return rows[at] < others[otherAt] || (rows[at] === others[otherAt] && rows[at + 1] < others[otherAt + 1]);
}
