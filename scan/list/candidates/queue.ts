// This file puts candidates in order, in a binary heap. A candidate that was added twice is taken once.

import type { Candidate } from "./search.js";

export class CandidateQueue {
  size = 0;
  /** The `right` and the `left` of each candidate, side by side. */
  private heap = new Float64Array(8);

  add(left: number, right: number): void {
    if (2 * this.size === this.heap.length) {
      const larger = new Float64Array(2 * this.heap.length);
      larger.set(this.heap);
      this.heap = larger;
    }
    let index = this.size++;
    for (; index > 0 && !this.precedes((index - 1) >> 1, left, right); index = (index - 1) >> 1) {
      this.move((index - 1) >> 1, index);
    }
    this.put(index, left, right);
  }

  /** Takes the first candidate, if its `right` lies before `until`. */
  take(candidate: Candidate, until: number): boolean {
    const { heap } = this;
    if (this.size === 0 || heap[0] >= until) return false;
    const right = heap[0];
    const left = heap[1];
    while (this.size > 0 && heap[0] === right && heap[1] === left) this.dropFirst();
    candidate.left = left;
    candidate.right = right;
    return true;
  }

  private dropFirst(): void {
    const { heap } = this;
    const size = --this.size;
    const right = heap[2 * size];
    const left = heap[2 * size + 1];
    let index = 0;
    for (let child = 1; child < size; child = 2 * index + 1) {
      if (child + 1 < size && this.precedes(child + 1, heap[2 * child + 1], heap[2 * child])) child++;
      if (!this.precedes(child, left, right)) break;
      this.move(child, index);
      index = child;
    }
    this.put(index, left, right);
  }

  private precedes(index: number, left: number, right: number): boolean {
    const own = this.heap[2 * index];
    return own < right || (own === right && this.heap[2 * index + 1] < left);
  }

  private move(from: number, to: number): void {
    this.put(to, this.heap[2 * from + 1], this.heap[2 * from]);
  }

  private put(index: number, left: number, right: number): void {
    this.heap[2 * index] = right;
    this.heap[2 * index + 1] = left;
  }
}
