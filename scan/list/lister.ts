// This file lists the hits of one record after another, in one pass. It takes the candidates in order and measures
// each. Where an arm reaches the end of what has been read, it waits. So the hits never depend on how the input is cut.

import type { Symbols } from "../../core/mode.js";
import { Pairing } from "../base/pairing.js";
import { Matcher } from "./arms/matcher.js";
import { Run } from "./arms/run.js";
import { Candidates } from "./candidates/candidates.js";
import { seedShapeOf } from "./candidates/seed-shape.js";
import { type ListKernel, listKernel } from "./kernel.js";
import { type FullQuery, fullQuery, type Query } from "./options.js";
import { type ListSizes, longestStretchOf, REAL_SIZES } from "./sizes.js";
import { Window } from "./text/window.js";
import { lagFor } from "./threads/lookahead.js";

export class Lister {
  /** The hit that `next` found. */
  start = 0;
  end = 0;
  arm = 0;
  loop = 0;
  mismatches = 0;
  isCut = false;

  /** A pair that spans more symbols than this does not exist, as if the record ended there. Set it between records. */
  maxSpan = Infinity;

  /** Every hit must come as soon as it is settled. Otherwise, with several threads, it may wait for more symbols. */
  isPrompt = false;

  readonly pairing: Pairing;
  private readonly query: FullQuery;
  private readonly window: Window;
  private readonly matcher: Matcher;
  private readonly candidates: Candidates;
  private readonly run: Run;
  /** A run is followed this far, which is enough to tell whether its arm is longer than the longest. */
  private readonly mostPairs: number;
  private isWhole = true;
  /** The current candidate is waiting for more symbols. */
  private isWaiting = false;
  /** The mismatches in the pairs that a cut would keep. */
  private spentBeforeCut = 0;

  constructor(
    query: Query,
    private readonly sizes: ListSizes = REAL_SIZES,
    kernel: ListKernel = listKernel(),
  ) {
    this.query = fullQuery(query);
    const { mode, minArm, maxLoop, mismatches, wobble, unpaired, threads } = this.query;
    this.pairing = new Pairing(mode, wobble, unpaired);
    this.mostPairs = sizes.maxArm + mismatches + 1;
    const longestLeft = Math.max(this.mostPairs, minArm + 2 * seedShapeOf(this.query, sizes).lag);
    // The search may stand this far behind the end of what has been read.
    const behind = Math.max(this.mostPairs, minArm + lagFor(threads, longestStretchOf(sizes)));
    this.window = new Window(kernel, this.pairing, longestLeft + behind, maxLoop, sizes.intake);
    this.matcher = new Matcher(this.window, sizes.shortBits);
    this.candidates = new Candidates(this.window, this.matcher, this.query, sizes);
    this.run = new Run(this.matcher, mismatches);
  }

  /** No later hit of this record starts before this position. */
  get settled(): number {
    return Math.max(0, this.candidates.right - this.query.maxLoop - this.sizes.maxArm);
  }

  /** For tests of linear time: the steps of finding candidates and repeats, and the pairs that were compared. */
  get work(): { readonly steps: number; readonly compared: number } {
    const { candidates, matcher } = this;
    return { steps: candidates.steps + matcher.repeats.read, compared: matcher.compared };
  }

  /**
   * Takes some of the symbols from `offset` on, and returns how far it got. Call `next` until it fails before
   * feeding more. With `last`, the record ends after these symbols.
   */
  feed(symbols: Symbols, offset: number, last: boolean): number {
    if (this.isWhole) this.startRecord();
    const until = Math.min(symbols.length, offset + this.sizes.intake);
    this.window.add(until - offset === symbols.length ? symbols : symbols.subarray(offset, until));
    this.isWhole = last && until === symbols.length;
    return until;
  }

  /** Moves to the next hit, if the symbols so far settle it. */
  next(): boolean {
    const { candidates, run, window } = this;
    const { minArm, minLoop, maxLoop } = this.query;
    const lag = this.isWhole || this.isPrompt ? 0 : candidates.lag;
    const limit = minLoop > maxLoop ? 0 : window.end - minArm + 1 - lag;
    while (this.isWaiting || candidates.next(limit)) {
      const { left, right } = candidates;
      this.measure(left, right);
      if (this.isWaiting) return false;
      if (run.arm < minArm || this.growsInwards(left, right)) continue;
      this.isCut = run.arm > this.sizes.maxArm;
      this.arm = Math.min(run.arm, this.sizes.maxArm);
      this.mismatches = Math.min(run.mismatches, this.spentBeforeCut);
      this.loop = right - left;
      this.start = left - this.arm;
      this.end = right + this.arm;
      return true;
    }
    if (this.isWhole) this.close();
    return false;
  }

  /** A symbol of the hit, by its position in the record. */
  symbolAt(position: number): number {
    return this.window.at(position);
  }

  /** Gives up the record's text, and with it any temporary file. A record that is listed to its end needs no call. */
  close(): void {
    this.window.clear();
  }

  private startRecord(): void {
    this.matcher.repeats.forget();
    this.candidates.restart(this.query.minArm + this.query.minLoop);
  }

  private measure(left: number, right: number): void {
    const { run } = this;
    const { maxArm } = this.sizes;
    const most = Math.min(left, this.mostPairs, Math.floor((this.maxSpan - (right - left)) / 2));
    const readable = Math.min(most, this.window.end - right);
    if (!this.isWaiting) run.restart();
    if (run.seen < maxArm) {
      run.follow(left, right, Math.min(readable, maxArm));
      this.spentBeforeCut = run.spent;
    }
    run.follow(left, right, readable);
    this.isWaiting = !run.hasEnded && readable < most && !this.isWhole;
  }

  /** Whether the run has enough mismatches to spare to reach a match further in. It then lies in a longer run. */
  private growsInwards(left: number, right: number): boolean {
    const { minLoop, mismatches } = this.query;
    const most = Math.min(Math.floor((right - left - minLoop) / 2), mismatches - this.run.mismatches + 1);
    for (let depth = 0; depth < most; depth++)
      if (this.window.pairs(left + depth, right - 1 - depth)) return true;
    return false;
  }
}
