// This file finds candidates by having the kernel try every loop at every place. This is the fastest way where loops
// are short, and where arms are too short or too inexact to be looked up.

import {
  FOUND,
  KEY_SYMBOLS,
  LANES,
  LOOP_BITS,
  MARGIN,
  MAX_SIEVED_PAIRS,
  MOST_FOUND,
  SAMPLED_PAIRS,
  SIEVED_PAIRS,
  STRETCH,
} from "../constants.js";
import type { FullQuery } from "../options.js";
import { type ListSizes, longestStretchOf } from "../sizes.js";
import type { Window } from "../text/window.js";
import type { SieveCall } from "../threads/job.js";
import { Lookahead, lagFor } from "../threads/lookahead.js";
import { openHelpers } from "../threads/node-helpers.js";
import type { Candidate, CandidateSearch } from "./search.js";

const PAIRS_PER_MISMATCH = 8;
/** Keys are as long as can be while random text passes the count of keys less often than this. */
const MOST_PASSING = 1 / 1000;
const VECTORS_PER_STEP = 16;
const STEPS_PER_CANDIDATE = 8;
/** A call with more candidates than the kernel has room for took far more steps, so it is made again with fewer places. */
const STEPS_PER_CALL = 1 << 15;
const FIRST_STRETCH = 64;
/** With fewer steps for each place, handing a block to another thread takes about as long as sieving it. */
const LEAST_SHARED_STEPS = 1 / 32;
/** A short input is over before a thread has started. */
const STEPS_ALONE_PER_INTAKE = 2;
const NONE = new Int32Array(0);

function sievedPairs({ minArm, mismatches }: FullQuery): number {
  return Math.min(minArm, SIEVED_PAIRS + PAIRS_PER_MISMATCH * mismatches, MAX_SIEVED_PAIRS);
}

function keySymbolsFor(query: FullQuery): number {
  const { mismatches, wobble } = query;
  const pairs = sievedPairs(query);
  if (mismatches === 0 && !wobble) return pairs >= KEY_SYMBOLS ? KEY_SYMBOLS : 1;
  for (let symbols = KEY_SYMBOLS; symbols > 1; symbols--) {
    const keys = Math.floor((pairs - symbols + 1) / symbols);
    let passing = (wobble ? 1 / 2 : 1 / 4) ** (symbols * (keys - mismatches));
    for (let spoilt = 0; spoilt < mismatches; spoilt++) passing *= (keys - spoilt) / (spoilt + 1);
    if (keys > mismatches && passing < MOST_PASSING) return symbols;
  }
  return 1;
}

/** The steps that the sieve takes for each place of a text with no candidates. */
export function sieveStepsPerPlace(query: FullQuery): number {
  const loops = query.maxLoop - query.minLoop + 1;
  const keySymbols = keySymbolsFor(query);
  const isSampled = query.mismatches === 0 && query.minArm >= SAMPLED_PAIRS;
  return loops / (keySymbols * (isSampled ? 2 : 1)) / LANES / VECTORS_PER_STEP;
}

export class Sieve implements CandidateSearch {
  until = 0;
  steps = 0;
  private readonly pairs: number;
  private readonly keySymbols: number;
  private readonly stepsPerPlace: number;
  private readonly longestStretch: number;
  /** How many places one call sieves. It follows the work that they take. */
  private stretch: number;
  /** Helpers are started once the sieve has taken this many steps. */
  private readonly stepsAlone: number;
  private lookahead: Lookahead | undefined;
  /** The last call's first place and longest loop, and its candidates in order. */
  private from = 0;
  private maxLoop = 0;
  private found = NONE;
  private count = 0;
  private taken = 0;

  constructor(
    private readonly window: Window,
    private readonly query: FullQuery,
    private readonly sizes: ListSizes,
  ) {
    this.pairs = sievedPairs(query);
    this.keySymbols = keySymbolsFor(query);
    this.stepsPerPlace = sieveStepsPerPlace(query);
    this.longestStretch = longestStretchOf(sizes);
    this.stretch = Math.min(FIRST_STRETCH, this.longestStretch);
    const isWorthSharing =
      query.threads > 1 && this.stepsPerPlace * STRETCH >= LEAST_SHARED_STEPS * this.longestStretch;
    this.stepsAlone = isWorthSharing ? STEPS_ALONE_PER_INTAKE * sizes.intake : Infinity;
  }

  /** How far the reading should be ahead of the search. */
  get lag(): number {
    return this.lookahead ? lagFor(this.query.threads, this.longestStretch) : 0;
  }

  restart(from: number): void {
    this.until = from;
    this.taken = this.count;
    this.lookahead?.forget();
  }

  search(limit: number): void {
    const { window, until: from } = this;
    const hasHelp = this.lookahead !== undefined || (this.steps > this.stepsAlone && window.isNarrow);
    if (hasHelp && this.takeFromHelper()) return;
    const to = Math.min(limit, from + this.stretch, this.lookahead?.nextPromised ?? Infinity);
    const call = this.callFor(from, to);
    window.copyToKernel(call.first, call.last, call.at);
    const kernel = window.borrowKernel();
    const count = kernel.sieve(...call.args);
    this.countWork(call, kernel.triedRows(), count);
    if (count > MOST_FOUND) return;
    this.accept(call, count > 0 ? new Int32Array(kernel.memory.buffer, FOUND, count).sort() : NONE);
  }

  take(candidate: Candidate): boolean {
    if (this.taken === this.count) return false;
    const packed = this.found[this.taken++];
    candidate.right = this.from + (packed >> LOOP_BITS);
    candidate.left = candidate.right - this.maxLoop + (packed & ((1 << LOOP_BITS) - 1));
    return true;
  }

  private callFor(from: number, to: number): SieveCall {
    const { pairs } = this;
    const { mode, minArm, minLoop, mismatches } = this.query;
    const maxLoop = Math.min(this.query.maxLoop, to - 1 - minArm);
    // A position less this shift is an index into the kernel's text.
    const shift = from - maxLoop - MARGIN;
    const first = Math.max(0, from - maxLoop - pairs);
    const earliest = Math.max(0, minArm - shift);
    const loopStep = mode === "even" ? 2 : 1;
    return {
      from,
      to,
      maxLoop,
      first,
      last: to - 1 + pairs,
      at: first - shift,
      args: [
        from - shift,
        to - shift,
        earliest,
        minLoop,
        maxLoop,
        loopStep,
        pairs,
        mismatches,
        this.keySymbols,
      ],
    };
  }

  private takeFromHelper(): boolean {
    const { window, query, until } = this;
    this.lookahead ??= new Lookahead(
      window,
      (this.sizes.openHelpers ?? openHelpers)(query.threads - 1),
      (from, to) => this.callFor(from, to),
      query.maxLoop + 2 * this.pairs,
      this.longestStretch,
    );
    this.lookahead.offer(until, window.end - query.minArm + 1, this.stretch);
    const sieved = this.lookahead.take(until);
    if (!sieved) return false;
    this.countWork(sieved.call, sieved.triedRows, sieved.candidates.length);
    this.accept(sieved.call, sieved.candidates);
    return true;
  }

  private countWork({ from, to }: SieveCall, triedRows: number, candidates: number): void {
    const steps = (to - from) * this.stepsPerPlace + triedRows + candidates * STEPS_PER_CANDIDATE;
    const affordable = Math.ceil(((to - from) * STEPS_PER_CALL) / steps);
    this.steps += steps;
    this.stretch = Math.min(2 * this.stretch, affordable, this.longestStretch);
  }

  /** The candidates are copied, because the kernel's memory may be another list's as soon as this one yields a hit. */
  private accept({ from, to, maxLoop }: SieveCall, candidates: Int32Array): void {
    if (this.found.length < candidates.length) this.found = new Int32Array(2 * candidates.length);
    if (candidates.length > 0) this.found.set(candidates);
    this.count = candidates.length;
    this.taken = 0;
    this.from = from;
    this.maxLoop = maxLoop;
    this.until = to;
  }
}
