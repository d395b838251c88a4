// This file remembers the tandem repeats that long comparisons run through, so that later comparisons can jump over
// them.
//
// Many long arms can lie close together only where the text is periodic. If both arms are inside repeats of the same
// period, and one whole period of pairs has matched, then all pairs match until one of the repeats ends.
// That holds for any rule of pairing, and between any two mismatches.

import type { Window } from "../text/window.js";

/** Periods grow fourfold from level to level, so that a repeat of repeats is known at both its scales. */
const LEVELS = 10;
/** A period is sought in at most this many symbols. Arms with a longer period are too far apart to cost much. */
const LONGEST_SAMPLE = 1 << 18;
/** Seeking a period is slow, so it is done only once this many pairs were compared for each symbol that it reads. */
const PATIENCE = 16;
const MOST_REPEATS = 1 << 14;

/** Each symbol from `from` + `period` to `to` equals the one that stands `period` before it. */
interface Repeat {
  readonly period: number;
  readonly from: number;
  to: number;
  /** The repeat reached the end of what had been read, and may go on. */
  isOpen: boolean;
}

function levelOf(length: number): number {
  return Math.min((31 - Math.clz32(length)) >> 1, LEVELS - 1);
}

/** The index of the last repeat that starts at `position` or before, or −1. */
function lastStartingBy(repeats: readonly Repeat[], position: number): number {
  let low = -1;
  for (let high = repeats.length; high - low > 1; ) {
    const middle = (low + high) >> 1;
    if (repeats[middle].from <= position) low = middle;
    else high = middle;
  }
  return low;
}

export class Repeats {
  /** How many symbols were read here. */
  read = 0;
  /** For each level that has any, its repeats in the order of their starts. */
  private levels: Repeat[][] = [];
  /** For each level of length, the pairs that were compared since a period was last sought. */
  private readonly credit: number[] = new Array(LEVELS).fill(0);
  private borders = new Int32Array(0);

  constructor(private readonly window: Window) {}

  /** How many more pairs are sure to match, outwards from `left` and `right`, given that the last `matched` did. */
  sureMatches(left: number, right: number, matched: number): number {
    let sure = 0;
    for (let level = Math.min(levelOf(matched), this.levels.length - 1); level >= 0; level--) {
      const after = this.repeatFrom(level, right - (1 << (2 * level)));
      if (!after || after.to <= right + sure) continue;
      const { period } = after;
      const before = this.repeatFrom(level, left - 1);
      if (period > matched || after.from > right - period) continue;
      if (before?.period !== period || before.to < left + period) continue;
      sure = Math.max(sure, Math.min(after.to - right, left - before.from));
    }
    return sure;
  }

  /** Counts the `work` of a comparison that has `matched` so many pairs, and now and then looks for repeats in them. */
  learn(left: number, right: number, matched: number, work: number): void {
    const length = Math.min(Math.ceil(matched / 2), LONGEST_SAMPLE);
    const level = levelOf(length);
    this.credit[level] += work;
    if (this.credit[level] < PATIENCE * length) return;
    this.credit[level] = 0;
    if (this.discover(right - length, right)) this.discover(left, left + length);
  }

  forget(): void {
    if (this.levels.length > 0) this.levels = [];
  }

  private repeatFrom(level: number, position: number): Repeat | undefined {
    const repeats = this.levels[level];
    const index = lastStartingBy(repeats, position);
    if (index < 0) return undefined;
    const repeat = repeats[index];
    if (repeat.isOpen && repeat.to < this.window.end) this.extend(repeat);
    return repeat;
  }

  /** Remembers the repeat that covers a stretch. Returns false if the stretch is not periodic. */
  private discover(from: number, to: number): boolean {
    const period = this.shortestPeriod(from, to - from);
    if (2 * period > to - from) return false;
    const level = levelOf(period);
    while (this.levels.length <= level) this.levels.push([]);
    const known = this.repeatFrom(level, from);
    if (known && known.to >= to) return true;
    const repeat = { period, from: this.startOf(from, period), to, isOpen: true };
    this.extend(repeat);
    const repeats = this.levels[level];
    if (repeats.length === MOST_REPEATS) repeats.splice(0, MOST_REPEATS / 2);
    repeats.splice(lastStartingBy(repeats, repeat.from) + 1, 0, repeat);
    return true;
  }

  /** By the border table of Knuth, Morris and Pratt. */
  private shortestPeriod(from: number, length: number): number {
    if (this.borders.length < length) this.borders = new Int32Array(2 * length);
    const { borders, window } = this;
    let border = 0;
    for (let at = 1; at < length; at++) {
      const symbol = window.at(from + at);
      while (border > 0 && window.at(from + border) !== symbol) border = borders[border - 1];
      if (window.at(from + border) === symbol) border++;
      borders[at] = border;
    }
    this.read += length;
    return length - border;
  }

  private startOf(inside: number, period: number): number {
    const { window } = this;
    const { oldest } = window;
    let from = inside;
    while (from > oldest && window.at(from - 1) === window.at(from - 1 + period)) from--;
    this.read += inside - from;
    return from;
  }

  private extend(repeat: Repeat): void {
    const { window } = this;
    const { period } = repeat;
    const end = repeat.to - period < window.oldest ? repeat.to : window.end;
    let { to } = repeat;
    while (to < end && window.at(to) === window.at(to - period)) to++;
    this.read += to - repeat.to;
    repeat.to = to;
    repeat.isOpen = to === window.end;
  }
}
