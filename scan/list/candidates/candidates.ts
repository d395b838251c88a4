// This file gives the candidates of a record in order, from the sieve or from the seeds, whichever is doing less work.
//
// The sieve's time grows with the longest loop. The seeds' time does not, but short seeds often match in vain. Which is
// better depends on the text, so the work goes in turns. After each turn the one that was cheaper takes the next, and
// the other's bad record fades, so that it is tried again now and then. Both lead to the same hits.

import type { Matcher } from "../arms/matcher.js";
import { MAX_SHORT_LOOP } from "../constants.js";
import type { FullQuery } from "../options.js";
import type { ListSizes } from "../sizes.js";
import type { Window } from "../text/window.js";
import { lagFor } from "../threads/lookahead.js";
import type { Candidate, CandidateSearch } from "./search.js";
import { exactRunOf } from "./seed-shape.js";
import { SEED_STEPS_PER_PLACE, Seeds } from "./seeds.js";
import { Sieve, sieveStepsPerPlace } from "./sieve.js";

/** With no more loops than this, the sieve is never much worse than the seeds. */
const FEW_LOOPS = 16;
/** A turn is long enough to pay for the seeds' start, which samples one longest loop and hashes two shortest arms. */
const TURN_STEPS_PER_SYMBOL = 16;
const LEAST_TURN_STEPS = 1 << 14;
/** A rate is multiplied by this whenever the other one has done as much work as the last try took. */
const FADING = 7 / 8;

/** A turn that a test forces is long enough for helper threads to take part. */
const FORCED_LAGS = 3;

class Contender {
  /** The steps that it is expected to take for each place. */
  rate: number;
  /** The steps of its last turn. */
  lastTurn = 1;
  private made: CandidateSearch | undefined;

  constructor(
    readonly leastRate: number,
    private readonly make: () => CandidateSearch,
  ) {
    this.rate = leastRate;
  }

  get steps(): number {
    return this.made?.steps ?? 0;
  }

  open(): CandidateSearch {
    this.made ??= this.make();
    return this.made;
  }
}

export class Candidates implements Candidate {
  left = 0;
  /** Where no candidate is left, this is where the search has got to. */
  right = 0;
  private working: Contender;
  private resting: Contender;
  private search: CandidateSearch;
  private readonly turnSteps: number;
  private readonly forcedTurn: number | undefined;
  /** The current turn: the steps that the working one had taken before it, and the places that it has covered. */
  private stepsBefore = 0;
  private places = 0;

  constructor(window: Window, matcher: Matcher, query: FullQuery, sizes: ListSizes) {
    const { turn } = sizes;
    const canSieve = query.maxLoop <= MAX_SHORT_LOOP;
    const hasManyLoops = query.maxLoop - query.minLoop > FEW_LOOPS;
    const canSeed = !canSieve || (exactRunOf(query) > 0 && (hasManyLoops || turn !== undefined));
    const sieve = new Contender(
      canSieve ? sieveStepsPerPlace(query) : Infinity,
      () => new Sieve(window, query, sizes),
    );
    const seeds = new Contender(
      canSeed ? SEED_STEPS_PER_PLACE : Infinity,
      () => new Seeds(window, matcher, query, sizes),
    );
    [this.working, this.resting] = sieve.rate <= seeds.rate ? [sieve, seeds] : [seeds, sieve];
    this.search = this.working.open();
    this.turnSteps = LEAST_TURN_STEPS + TURN_STEPS_PER_SYMBOL * (query.maxLoop + query.minArm);
    this.forcedTurn = turn && turn + lagFor(query.threads, turn) * FORCED_LAGS;
  }

  get steps(): number {
    return this.working.steps + this.resting.steps;
  }

  get lag(): number {
    return this.search.lag;
  }

  restart(from: number): void {
    this.search.restart(from);
    this.right = from;
  }

  /** Moves to the next candidate whose `right` lies before `limit`. */
  next(limit: number): boolean {
    while (!this.search.take(this)) {
      const { until } = this.search;
      this.right = until;
      if (until >= limit) return false;
      if (this.resting.leastRate < Infinity) this.endTurnIfDue();
      this.search.search(limit);
      this.places += this.search.until - until;
    }
    return true;
  }

  private endTurnIfDue(): void {
    const { working, resting, forcedTurn } = this;
    const steps = working.steps - this.stepsBefore;
    if (this.places === 0 || (forcedTurn ? this.places < forcedTurn : steps < this.turnSteps)) return;
    working.rate = steps / this.places;
    working.lastTurn = steps;
    resting.rate = Math.max(resting.leastRate, resting.rate * FADING ** (steps / resting.lastTurn));
    if (forcedTurn || resting.rate < working.rate) {
      const { until } = this.search;
      [this.working, this.resting] = [resting, working];
      this.search = resting.open();
      this.search.restart(until);
    }
    this.stepsBefore = this.working.steps;
    this.places = 0;
  }
}
