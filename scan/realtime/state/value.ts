// This file defines the state of a real-time engine as a plain value, which says nothing of how the kernel lays it out.
// The kernel's tables and its notes on what it tested last are left out: they save time, and change no answer.

import type { Symbols } from "../../../core/mode.js";
import type { Scheme } from "../../../core/scheme.js";
import type { Span } from "../../../core/span.js";
import { BRICK } from "../constants.js";
import { nearReach, topGap } from "../layout.js";

export const CHECKPOINT_RESIDUES = 12;
export const HEAD_SYMBOLS = 8;

/** A checkpoint is the fingerprint of a prefix whose length is a multiple of 256. */
export interface Checkpoints {
  /** Where each prefix ends. */
  readonly positions: Float64Array;
  /**
   * For each prefix, the forward sum, the backward sum and the power of ../assembly/prefixes.ts. Each of those is
   * three residues of the large field and one of the filter's.
   */
  readonly residues: Uint32Array;
  /** For each prefix, the lowest bytes of the 8 symbols after it. They are 0 until 256 symbols have followed. */
  readonly heads: Uint8Array;
}

export interface Excerpt {
  readonly start: number;
  readonly symbols: Symbols;
}

export interface RealtimeState {
  readonly engine: "realtime";
  readonly symbols: number;
  readonly longest: Span;
  /** The end of the text. It is one excerpt, except where the fuzzer leaves out what will not be read. */
  readonly recent: readonly Excerpt[];
  readonly checkpoints: Checkpoints;
}

/** After `symbols` symbols, the engine will never again read the text before this position. */
export function recentStart(scheme: Scheme, symbols: number): number {
  return Math.max(0, symbols - nearReach(scheme) - 2 * BRICK);
}

/** The checkpoints from `from` to `to` that the engine may still read after `symbols` symbols, in order. */
export function checkpointPositions(scheme: Scheme, symbols: number, from = 0, to = symbols): Float64Array {
  const positions: number[] = [];
  // Each level adds the multiples of its gap that lie beyond the reach of the level below.
  for (let gap = BRICK, last = to; last >= from; gap *= 2) {
    const reach = gap >= topGap(scheme) ? Infinity : scheme.size * gap;
    const first = Math.max(from, symbols + 1 - reach);
    for (let position = last - (last % gap); position >= first; position -= gap) positions.push(position);
    last = Math.min(last, first - 1);
  }
  return Float64Array.from(positions).reverse();
}
