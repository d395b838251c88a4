// The most work, memory and risk, from the engine's constants alone. docs/realtime.md derives each term.

import { landmarkBound, type Scheme } from "../../core/scheme.js";
import { BLOCK, BLOCK_BITS, CHECKPOINT_BYTES, PLANES, SEAM_BYTES, SIEVE_ALLOWANCE } from "./constants.js";
import { nearReach, WINDOW_MARGIN } from "./layout.js";

/** The landmarks that the rule tests at one step: at most 2 on each of two levels. */
const CANDIDATES = 4;
/** Each candidate once, and the filter's choice before them. */
const FULL_TESTS = CANDIDATES + 1;
/** Two prefixes and their comparison. */
const FULL_TEST_OPS = 3;

const APPEND_OPS = 2;
/** For each candidate, and for the landmark that ends the search: round it, visit it, compare a vector. */
const FAR_OPS = 3 * (CANDIDATES + 1);
/** It overdraws by a comparison, by the two levels of a last trim, and once for each parity. */
const NEAR_OPS = SIEVE_ALLOWANCE + 1 + 5;
/** The prefix before the symbol, a visit and a cache miss for each candidate, and a change of level. */
const RULE_OPS = 1 + 2 * CANDIDATES + 1;

/** For one symbol, whatever the stream and the scheme. */
export const OPS_BUDGET = APPEND_OPS + FAR_OPS + NEAR_OPS + 2 * RULE_OPS + FULL_TESTS * FULL_TEST_OPS;

/** The words of the rings, once they are laid out for `horizon` symbols. */
export function ringWordsBudget(scheme: Scheme, horizon: number): number {
  const window = Math.min(horizon, 2 * (nearReach(scheme) + WINDOW_MARGIN));
  const inBlocks = { base: 2, size: scheme.size + 2, top: Math.max(0, scheme.top - BLOCK_BITS) };
  return (PLANES * (window + SEAM_BYTES) + CHECKPOINT_BYTES * landmarkBound(inBlocks, horizon / BLOCK)) / 8;
}

/** A full test at step h errs at fewer than h of the `points` from which the field's point is drawn. */
export function failureBound(symbols: number, points: number): number {
  return Math.min(1, (FULL_TESTS * symbols * (symbols - 1)) / 2 / points);
}
