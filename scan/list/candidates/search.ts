// This file says what the two ways of finding candidates have in common.
//
// A candidate is a loop, from `left` to `right`, around which a hit may lie. Its first pair matches. Every hit is among
// the candidates, once, and they come in the order of the hits: by `right`, and then by `left`.

export interface Candidate {
  left: number;
  right: number;
}

export interface CandidateSearch {
  /** Every candidate with a `right` before this place has been found. */
  readonly until: number;
  /** The work so far. One step takes roughly as long as following one link in memory. */
  readonly steps: number;
  /** How many symbols the reading should be ahead of the search, where a hit need not come at once. */
  readonly lag: number;
  /** Starts afresh, with the candidates from this place on. */
  restart(from: number): void;
  /** Moves `until` towards `limit`, by a bounded amount of work. Call it only once `take` has failed. */
  search(limit: number): void;
  /** Writes the next candidate that lies before `until`, or returns false. */
  take(candidate: Candidate): boolean;
}
