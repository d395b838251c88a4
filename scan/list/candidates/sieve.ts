// Finds candidates by having the kernel try every loop at every place. This is the fastest way where loops are short,
// and where arms are too short or too inexact to be looked up.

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
import type { Window } from "../text/window.js";
import type { Candidate, CandidateSearch } from "./search.js";

const PAIRS_PER_MISMATCH = 8;
/** Keys are as long as can be while random text passes the count of keys less often than this. */
const MOST_PASSING = 1 / 1000;
const VECTORS_PER_STEP = 16;
const STEPS_PER_CANDIDATE = 8;
/** A call with more candidates than the kernel has room for took far more steps, so it is made again with fewer places. */
const STEPS_PER_CALL = 1 << 15;
const FIRST_STRETCH = 64;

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
  /** How many places one call sieves. It follows the work that they take. */
  private stretch = FIRST_STRETCH;
  /** The last call's first place and longest loop, and its candidates in order. */
  private from = 0;
  private maxLoop = 0;
  private found = new Int32Array(0);
  private count = 0;
  private taken = 0;

  constructor(
    private readonly window: Window,
    private readonly query: FullQuery,
    private readonly longestStretch = STRETCH,
  ) {
    this.pairs = sievedPairs(query);
    this.keySymbols = keySymbolsFor(query);
    this.stepsPerPlace = sieveStepsPerPlace(query);
  }

  restart(from: number): void {
    this.until = from;
    this.taken = this.count;
  }

  search(limit: number): void {
    const { window, pairs, until: from } = this;
    const { mode, minArm, minLoop, mismatches } = this.query;
    const to = Math.min(limit, from + Math.min(this.stretch, this.longestStretch));
    const maxLoop = Math.min(this.query.maxLoop, to - 1 - minArm);
    // A position less this shift is an index into the kernel's text.
    const shift = from - maxLoop - MARGIN;
    const first = Math.max(0, from - maxLoop - pairs);
    window.copyToKernel(first, to - 1 + pairs, first - shift);
    const kernel = window.borrowKernel();
    const count = kernel.sieve(
      from - shift,
      to - shift,
      Math.max(0, minArm - shift),
      minLoop,
      maxLoop,
      mode === "even" ? 2 : 1,
      pairs,
      mismatches,
      this.keySymbols,
    );
    const steps = (to - from) * this.stepsPerPlace + kernel.triedRows() + count * STEPS_PER_CANDIDATE;
    this.steps += steps;
    const affordable = Math.ceil(((to - from) * STEPS_PER_CALL) / steps);
    this.stretch = Math.min(2 * this.stretch, affordable, STRETCH);
    if (count > MOST_FOUND) return;
    if (count > 0) this.keep(new Int32Array(kernel.memory.buffer, FOUND, count));
    this.from = from;
    this.maxLoop = maxLoop;
    this.until = to;
  }

  take(candidate: Candidate): boolean {
    if (this.taken === this.count) return false;
    const packed = this.found[this.taken++];
    candidate.right = this.from + (packed >> LOOP_BITS);
    candidate.left = candidate.right - this.maxLoop + (packed & ((1 << LOOP_BITS) - 1));
    return true;
  }

  /** The kernel's memory is another list's as soon as this one yields a hit. */
  private keep(found: Int32Array): void {
    if (this.found.length < found.length) this.found = new Int32Array(2 * found.length);
    this.found.set(found.sort());
    this.count = found.length;
    this.taken = 0;
  }
}
