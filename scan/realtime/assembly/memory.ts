// This file lays out the kernel's memory. Scratch space comes first, and then all that belongs to one engine.

import { BRICK, INBOX_SYMBOLS, MAX_GAP_BITS, MOST_SWEPT_SLACK, PLANES } from "../constants";

export const ELEMENT_BYTES = 16;
export const PREFIX_BYTES = 3 * ELEMENT_BYTES;
/** The filter has a table for each of the latest bricks, and a few for older ones. */
export const RECENT_TABLES = 32;
export const SPARE_TABLES = 4;
/** A column has an entry for each position of a brick, both ends included, and a margin on either side. */
export const TABLE_MARGIN = MOST_SWEPT_SLACK + 8;
export const COLUMN_BYTES = 4 * (BRICK + 2 * TABLE_MARGIN);

// Scratch: nothing here outlives a call, except the filter's powers, and its tables, which `forget` empties.
export const FORWARD_LETTERS: usize = 64;
export const BACKWARD_LETTERS: usize = FORWARD_LETTERS + 2 * BRICK + 64;
export const TOTALS: usize = BACKWARD_LETTERS + 2 * BRICK + 64;
export const FORWARD_SUM: usize = TOTALS + 64;
export const BACKWARD_SUM: usize = FORWARD_SUM + ELEMENT_BYTES;
export const ZERO: usize = BACKWARD_SUM + ELEMENT_BYTES;
export const LEFT_PREFIX: usize = ZERO + ELEMENT_BYTES;
export const RIGHT_PREFIX: usize = LEFT_PREFIX + PREFIX_BYTES;
export const FILTER_POWERS: usize = RIGHT_PREFIX + PREFIX_BYTES;
export const FILTER_INVERSES: usize = FILTER_POWERS + 4 * (BRICK + 8);
/** The filter's prime and its inverse, in every lane. V8 would build a constant anew in each turn of a loop. */
export const PRIME_LANES: usize = FILTER_INVERSES + 4 * (BRICK + 8);
export const INVERSE_LANES: usize = PRIME_LANES + 16;
export const TABLE_HEADS: usize = INVERSE_LANES + 16;
export const TABLES: usize = TABLE_HEADS + 16 * (RECENT_TABLES + SPARE_TABLES);
export const BYTE_INBOX: usize = TABLES + 2 * COLUMN_BYTES * (RECENT_TABLES + SPARE_TABLES);
export const WORD_INBOX: usize = BYTE_INBOX + PLANES * INBOX_SYMBOLS;

// One engine's state. The host may copy it out and back, so none of it lives in a global.
export const STATE: usize = WORD_INBOX + 4 * INBOX_SYMBOLS;
const RING_TABLE: usize = STATE + 192;
/** x^0 to x^BRICK, once `hasPowers`. */
export const POWERS: usize = RING_TABLE + 16 * (PLANES + MAX_GAP_BITS + 1);
/** The same powers, cut into limbs for `sums.ts`. */
export const LIMBS: usize = POWERS + (BRICK + 1) * ELEMENT_BYTES;
/** From here on the host places the rings. */
export const RINGS: usize = LIMBS + BRICK * ELEMENT_BYTES;

@unmanaged
class State {
  prime: u64;

  /** The scheme: its level size, log₂ of its base, and the gap of its top level. */
  size: i64;
  baseBits: i64;
  topGap: i64;
  /** A palindrome of at most this length may start between checkpoints, so the window holds it. */
  nearReach: i64;
  /** A span of at most this length is tested symbol by symbol. */
  certainLength: i64;

  now: i64;
  bestStart: i64;
  bestLength: i64;
  /** The gap of the lowest level that reaches further back than `bestLength`. */
  gap: i64;
  /** The checkpoints are made up to the one from the other. Only a lazy engine has an origin above 0. */
  hashedUntil: i64;
  origin: i64;
  /** The near sieve has given up, and is not tried again before this position. */
  restsUntil: i64;
  /** The span that `confirm` passed last: start + end, its end, and a period of it or 0. */
  confirmedCentre: i64;
  confirmedEnd: i64;
  period: i64;

  /** A symbol's partner is the symbol xor this: 1 in dna mode, otherwise 0. */
  flip: u32;
  /** 1 where a palindrome must have even length, otherwise 0. */
  evenOnly: i32;
  /** 1 until a symbol above 255 arrives, then `PLANES`. */
  planes: i32;
  /** The filter passes a quotient below this. */
  filterLimit: i32;
  ops: i32;
  hasPowers: bool;
  isLazy: bool;
  hasLostTrack: bool;
}

export const state = changetype<State>(STATE);
/** These two fields have addresses of their own, so that they can be loaded into every lane. */
export const FLIP: usize = STATE + offsetof<State>("flip");
export const FILTER_LIMIT: usize = STATE + offsetof<State>("filterLimit");

/** A cyclic array. Position p is in slot (p >> shift) & mask. */
@unmanaged
export class Ring {
  address: usize;
  bytes: usize;
  mask: usize;
  shift: u32;
}

/** The window's planes come first, then one ring of checkpoints for each power of two from `BRICK` up. */
// @inline
export function ring(index: i32): Ring {
  return changetype<Ring>(RING_TABLE + 16 * index);
}
