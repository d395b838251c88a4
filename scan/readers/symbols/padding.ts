// This file warns of runs of N or X outside mode dna, where such a run is a palindrome and often a record's longest.
// Other letters cost no extra time, because the kernel is given an alphabet that stops it only at the watched ones.

import type { ReadContext } from "./speller.js";

/** The padding, and the letters that only a protein has. */
export const WATCHED_LETTERS = /[nxefijlopqz]/i;

const [N, X] = [0x4e, 0x58];
const MIN_RUN = 3;
/** Longer than a chance palindrome in any record. */
const LONG_RUN = 64;

export class PaddingWatch {
  isOver = false;
  private runStart = 0;
  private runEnd = 0;
  private letter = 0;
  private longest = 0;
  private longestLetter = 0;

  constructor(private readonly context: ReadContext) {}

  /** Call with each watched symbol, just before it is added. */
  see(symbol: number): void {
    if (symbol !== N && symbol !== X) {
      this.isOver = true;
      return;
    }
    const { position } = this.context.out;
    if (position !== this.runEnd || symbol !== this.letter) this.runStart = position;
    this.runEnd = position + 1;
    this.letter = symbol;
    if (this.runEnd - this.runStart <= this.longest) return;
    this.longest = this.runEnd - this.runStart;
    this.longestLetter = symbol;
    if (this.longest === LONG_RUN) this.hint();
  }

  /** By chance, n bases have a palindrome of about log₂ n. */
  endRecord(): void {
    const { longest } = this;
    if (longest >= MIN_RUN && !this.isOver && longest >= Math.log2(this.context.out.position)) this.hint();
    this.longest = this.letter = 0;
  }

  private hint(): void {
    const { warnings, out, reading } = this.context;
    const letter = String.fromCharCode(this.longestLetter);
    this.isOver = true;
    warnings.add(
      "padding",
      { record: out.record },
      `a run of ${letter} counts as a palindrome in mode ${reading.mode}; ` +
        `for DNA use --mode dna or list --mirror, where ${letter} pairs with nothing`,
    );
  }
}
