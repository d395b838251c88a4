// This file applies the rule of `twin.ts` without holding the text. A window as long as the length to beat slides over
// the record:
//
//                 behind                                      ahead
//           |-----[=======|- - - - - - - - - - - - - - - -|=======)
//                 start                                          now
//
// One read supplies its right end and another its left. The left end goes back only when the window grows, so no
// further than the bounds are apart, and a ring of that size is all the text that is held. A rolling hash of
// 32 bits, the filter, sends few spans on to the full test. A false match of the filter costs only time.

import type { Mode } from "../../core/mode.js";
import { type Span, span } from "../../core/span.js";
import { opposite } from "../base/pairing.js";
import type { Ring } from "../base/ring.js";
import type { Judge } from "./judge.js";
import { type Bounds, firstToBeat } from "./twin.js";

/** The point is 3 modulo 8, so that its powers take as long as any to repeat. */
const POINT = 0x9e3779b3 | 0;
const POINT_INVERSE = 0x3513dd7b | 0;

/** Says which of the two spans passed the filter: the one that would beat the length by two, or by one. */
interface Passed {
  readonly byTwo: boolean;
  readonly byOne: boolean;
}

export class Search {
  longest: Span | undefined;
  now = 0;
  /** The window's length, once so many symbols have come. */
  private toBeat: number;
  /** With z the point and m the window's length: Σ W[j]·z^j, Σ partner(W[j])·z^(m−1−j) and z^m, modulo 2^32. */
  private forward = 0;
  private backward = 0;
  private power = 1;

  constructor(
    private readonly mode: Mode,
    private readonly bounds: Bounds,
    private readonly behind: Ring<Uint32Array>,
    private readonly ahead: Ring<Uint32Array>,
    readonly judge: Judge,
    private readonly filterMask: number,
  ) {
    this.toBeat = firstToBeat(mode, bounds);
  }

  /** Takes all that `ahead` has gained. `behind` must reach to within the first length to beat of that. */
  advance(): void {
    const { end } = this.ahead;
    this.widen(Math.min(end, this.toBeat) - this.now);
    while (this.now < end) {
      const passed = this.slide(end - this.now, true);
      if (passed) this.examine(passed);
    }
    this.judge.keepUp(Math.max(0, end - this.toBeat), end);
  }

  /** Moves the window's right end alone. */
  private widen(count: number): void {
    const isDna = this.mode === "dna";
    const { items: symbols, mask } = this.ahead;
    const first = this.now & mask;
    let { forward, backward, power } = this;
    for (let done = 0; done < count; done++) {
      const symbol = symbols[(first + done) & mask];
      forward = (forward + Math.imul(symbol, power)) | 0;
      backward = (Math.imul(backward, POINT) + opposite(isDna, symbol)) | 0;
      power = Math.imul(power, POINT);
    }
    this.forward = forward;
    this.backward = backward;
    this.power = power;
    this.now += Math.max(0, count);
  }

  /** Moves the window on by `most` symbols, or, if `isWatchful`, until with the next one a span passes the filter. */
  private slide(most: number, isWatchful: boolean): Passed | undefined {
    const [isDna, hasOdd] = [this.mode === "dna", this.mode === "any"];
    const { items: rights, mask: rightMask } = this.ahead;
    const { items: lefts, mask: leftMask } = this.behind;
    const { power, filterMask } = this;
    const nextPower = Math.imul(power, POINT);
    const [right, left] = [this.now & rightMask, (this.now - this.toBeat) & leftMask];
    let forward = this.forward | 0;
    let backward = this.backward | 0;
    let before = lefts[(left - 1) & leftMask];
    let done = 0;
    let passed: Passed | undefined;
    for (; done < most; done++) {
      const symbol = rights[(right + done) & rightMask];
      const wideForward = (forward + Math.imul(symbol, power)) | 0;
      const wideBackward = (Math.imul(backward, POINT) + opposite(isDna, symbol)) | 0;
      const bothForward = (Math.imul(wideForward, POINT) + before) | 0;
      const bothBackward = (wideBackward + Math.imul(opposite(isDna, before), nextPower)) | 0;
      const byTwo = ((bothForward ^ bothBackward) & filterMask) === 0;
      const byOne = hasOdd && ((wideForward ^ wideBackward) & filterMask) === 0;
      if ((byTwo || byOne) && isWatchful) {
        passed = { byTwo, byOne };
        break;
      }
      before = lefts[(left + done) & leftMask];
      forward = Math.imul(wideForward - before, POINT_INVERSE);
      backward = (wideBackward - Math.imul(opposite(isDna, before), power)) | 0;
    }
    this.forward = forward;
    this.backward = backward;
    this.now += done;
    return passed;
  }

  /** Takes one symbol, with the full tests. */
  private examine({ byTwo, byOne }: Passed): void {
    const [start, end] = [this.now - this.toBeat, this.now + 1];
    if (byTwo && this.improves(start - 1, end)) {
      this.widen(1);
      this.widenLeft(start - 1);
    } else if (byOne && this.improves(start, end)) this.widen(1);
    else this.slide(1, false);
  }

  private improves(start: number, end: number): boolean {
    if (start < 0 || end - start > this.bounds.atMost || !this.judge.isPalindrome(start, end)) return false;
    this.longest = span(start, end);
    this.toBeat = end - start;
    return true;
  }

  private widenLeft(position: number): void {
    const symbol = this.behind.items[position & this.behind.mask];
    this.forward = (Math.imul(this.forward, POINT) + symbol) | 0;
    this.backward = (this.backward + Math.imul(opposite(this.mode === "dna", symbol), this.power)) | 0;
    this.power = Math.imul(this.power, POINT);
  }
}
