// This file works out the most operations, memory and chance of failure, from the engine's constants alone.
// docs/realtime.md derives each term.

import { landmarkBound, type Scheme } from "../../core/scheme.js";
import {
  BRICK,
  BRICK_BITS,
  CHECKPOINT_BYTES,
  MOST_SWEPT_SLACK,
  PLANES,
  SEAM_BYTES,
  SIEVE_ALLOWANCE,
} from "./constants.js";
import { nearReach, WINDOW_MARGIN } from "./layout.js";

/** The rule tests at most 2 landmarks on each of two levels in one step. */
const CANDIDATES = 4;
/**
 * The tests that can decide an answer are one for each candidate and one for the filter's choice. A test in the sweep
 * only costs time.
 */
const FULL_TESTS = CANDIDATES + 1;
const VECTORS_IN_BRICK = BRICK / 16;

/** Working out a prefix from its checkpoint takes the products, and one operation for each vector of symbols. */
const PREFIX_OPS = 1 + PLANES * VECTORS_IN_BRICK;
const APPEND_OPS = 1 + PREFIX_OPS;
/** The far sieve rounds, visits and compares once for each candidate, and for the landmark that ends its search. */
const FAR_OPS = 3 * (CANDIDATES + 1);
/**
 * The near sieve can pass its allowance by a comparison, a last trim and one step for each parity. In each parity it
 * also skips at most a brick of places.
 */
const NEAR_OPS = SIEVE_ALLOWANCE + 6 + 2 * (VECTORS_IN_BRICK + 1);
/** The filter takes four symbols, or tests four ends, at once. */
const TABLE_OPS = BRICK / 4;
/** The sweep fills two tables of starts, and tries each length of the slack from 4 landmarks on each of two levels. */
const SWEEP_OPS = 2 * TABLE_OPS + 2 * CANDIDATES * (MOST_SWEPT_SLACK / 4);
/** A pass fills two tables of starts, takes a visit and two vectors for each candidate, and changes level twice. */
const PASS_OPS = 2 * TABLE_OPS + 3 * CANDIDATES + 2;
/** The rule fills the table of ends, sweeps, and makes one pass that trusts the filter and one that does not. */
const RULE_OPS = TABLE_OPS + SWEEP_OPS + 2 * PASS_OPS;

/** The budget for one symbol, if spans of up to `confirmed` symbols are tested symbol by symbol. */
export function opsBudget(confirmed: number): number {
  // Confirming reads half the span for its pairs, and all of it twice for a period.
  const fullTest = Math.max(2 * PREFIX_OPS + 1, 5 * Math.ceil(confirmed / 32));
  // The sweep may have tested each candidate before the passes do.
  return APPEND_OPS + FAR_OPS + NEAR_OPS + RULE_OPS + (CANDIDATES + FULL_TESTS) * fullTest;
}

/** The words of the rings, once they are laid out for `horizon` symbols. */
export function ringWordsBudget(scheme: Scheme, horizon: number): number {
  const window = Math.min(horizon, 2 * (nearReach(scheme) + WINDOW_MARGIN));
  const inBricks = { base: 2, size: scheme.size + 2, top: Math.max(0, scheme.top - BRICK_BITS) };
  return (PLANES * (window + SEAM_BYTES) + CHECKPOINT_BYTES * landmarkBound(inBricks, horizon / BRICK)) / 8;
}

/** A full test at step h errs at fewer than h of the `points` from which the field's point is drawn. */
export function failureBound(symbols: number, points: number): number {
  return Math.min(1, (FULL_TESTS * (symbols * symbols - symbols)) / 2 / points);
}
