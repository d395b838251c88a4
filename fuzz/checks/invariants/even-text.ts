// The truth about the stream that sections 4 and 5 see: even palindromes only, and in mode `any` each symbol
// twice. All positions here are positions of that stream.

import { type Mode, partner, type Symbols } from "../../../core/mode.js";
import type { Scheme } from "../../../core/scheme.js";
import { type Span, span } from "../../../core/span.js";
import type { Oracle } from "../../../oracle/manacher.js";

export class EvenText {
  readonly length: number;
  readonly scheme: Scheme;
  /** For each centre, the last step at which it is alive. */
  readonly lastAlive: Int32Array;
  /** 1 if each symbol counts twice, else 0. */
  private readonly doubling: number;
  /** The run last measured for each period: neighbouring segments ask for the same one. */
  private readonly runs = new Map<number, Span>();

  constructor(
    private readonly text: Symbols,
    private readonly mode: Mode,
    scheme: Scheme,
    { lengths }: Oracle,
  ) {
    this.doubling = mode === "any" ? 1 : 0;
    this.length = text.length << this.doubling;
    this.scheme = { ...scheme, top: scheme.top + this.doubling };
    this.lastAlive = new Int32Array(this.length + 1);
    for (let centre = 0; centre <= this.length; centre++) {
      this.lastAlive[centre] = centre + (mode === "any" ? lengths[centre] : lengths[2 * centre] / 2);
    }
  }

  /** Whether the palindrome around `centre` reaches step `now`. */
  isAlive(centre: number, now: number): boolean {
    return now <= this.lastAlive[centre];
  }

  pairs(one: number, other: number): boolean {
    return this.at(one) === partner(this.mode, this.at(other));
  }

  /** The longest stretch of the whole text that has the period and covers one period from `start`. */
  runAround(start: number, period: number): Span {
    const known = this.runs.get(period);
    if (known && known.start <= start && start + period <= known.end) return known;
    let [left, right] = [start, start + period];
    while (left > 0 && this.at(left - 1) === this.at(left - 1 + period)) left--;
    while (right < this.length && this.at(right) === this.at(right - period)) right++;
    const run = span(left, right);
    this.runs.set(period, run);
    return run;
  }

  private at(position: number): number {
    return this.text[position >> this.doubling];
  }
}
