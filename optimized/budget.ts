// This file works out the most operations and memory that a step may take, from the algorithm's constants alone. These
// are the bounds that `optimized_time` and `optimized_space` prove in Coq. proofs-notes/budget.md explains each term.

import { landmarkBound, type Scheme } from "../core/scheme.js";
import { powerOfTwo } from "./arithmetic.js";
import { LEVEL_WORDS } from "./associated-level.js";
import { BUFFER_SIZE, GHOST_FACTOR, MAX_LEVELS, SEGMENTS_PER_SIZE, SLACK } from "./constants.js";
import { PREFIX_WORDS } from "./fingerprints.js";

const WITNESSES = 2 * BUFFER_SIZE;
const OPS_PER_LEVEL = 2 + 2 * (BUFFER_SIZE + SLACK);
const OPS_PER_RANK = 1 + SEGMENTS_PER_SIZE * (1 + MAX_LEVELS * OPS_PER_LEVEL);
const MERGE_OPS_PER_BIT = 2 + 1 + MAX_LEVELS * (2 + 2 + 4);
const MERGE_OPS_FIXED = WITNESSES + 2 * (WITNESSES + 2) + 1 + MAX_LEVELS * 2;
const STEP_OPS_FIXED = 4;

const OPS_PER_BIT = OPS_PER_RANK + MERGE_OPS_PER_BIT;
const OPS_FIXED = STEP_OPS_FIXED + MERGE_OPS_FIXED;

const WORDS_PER_RANK = 1 + SEGMENTS_PER_SIZE * (4 + BUFFER_SIZE + MAX_LEVELS * LEVEL_WORDS);

/** The words that every engine needs: the current fingerprint, four more for a comparison, and the counters. */
export const FIXED_WORDS = 5 * PREFIX_WORDS + 8;

/** Gives ⌊log₂ count⌋ + 1, and 1 for 0. `Math.log2` alone would round up just below a large power of two. */
function bits(count: number): number {
  const positive = Math.max(1, count);
  const nearest = Math.round(Math.log2(positive));
  return nearest + Number(positive >= powerOfTwo(nearest));
}

/** The budget for one symbol, which takes `copies` steps. It grows with log₂ of `symbols`, whatever the scheme. */
export function opsBudget(symbols: number, copies: number): number {
  return copies * (OPS_PER_BIT * bits(symbols) + OPS_FIXED);
}

/** The budget in 8-byte words after `steps` steps. `scheme` is that of the even stream. */
export function wordsBudget(scheme: Scheme, steps: number): number {
  const held = landmarkBound(scheme, steps, GHOST_FACTOR * scheme.size);
  return FIXED_WORDS + PREFIX_WORDS * held + WORDS_PER_RANK * bits(steps);
}
