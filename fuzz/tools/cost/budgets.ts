// States what `optimized` may cost when it is counted from outside. These budgets are set just above the worst that
// the search has found. Unlike the engine's own, they are not derived, and they use none of its code.

import type { Mode } from "../../../core/mode.js";
import type { CountedStep, Setting } from "./ticks/count.js";

const TICKS_PER_BIT = 2000;
/** The costliest operation is a comparison of two stretches. */
const TICKS_PER_OPERATION = 25;
/** This covers a new page of landmarks, and the work of a step that does nothing else. */
const FIXED_TICKS = 600;

/** A fingerprint has 72 bytes, and its page has a header. */
const BYTES_PER_GHOST = 90;
const SLOTS_PER_PAGE = 32;
/** Each doubling of the stream adds room for five dense segments. */
const BYTES_PER_BIT = 6000;
/** This is mostly what the runtime keeps about the code that has run. */
export const FIXED_BYTES = 100_000;

function copiesIn(mode: Mode): number {
  return mode === "any" ? 2 : 1;
}

export function tickBudget(mode: Mode, symbols: number): number {
  const copies = copiesIn(mode);
  return Math.floor(copies * (TICKS_PER_BIT * Math.log2(copies * symbols) + FIXED_TICKS));
}

/** Gives what a step may take for its operations. That is mostly far below `tickBudget`, so it shows small faults. */
export function meteredBudget({ mode, ops }: CountedStep): number {
  return TICKS_PER_OPERATION * ops + copiesIn(mode) * FIXED_TICKS;
}

/** A level holds the odd ones among its 4b multiples, and the top level holds all. */
export function byteBudget({ mode, scheme }: Setting, symbols: number): number {
  const steps = copiesIn(mode) * symbols;
  const top = scheme.top + copiesIn(mode) - 1;
  let ghosts = 0;
  for (let level = 0; level <= top && 2 ** level <= steps; level++) {
    const multiples = steps / 2 ** level;
    ghosts += SLOTS_PER_PAGE + (level === top ? multiples : Math.min(multiples / 2, 2 * scheme.size));
  }
  return Math.floor(BYTES_PER_GHOST * ghosts + BYTES_PER_BIT * Math.log2(steps) + FIXED_BYTES);
}
