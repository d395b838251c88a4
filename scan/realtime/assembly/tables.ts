// This file tabulates the filter's fingerprints at each position of a brick. They are those of `prefixes.ts`, but
// modulo a small prime and of each symbol's lowest byte alone, so that four symbols can be taken at once. An entry has
// x·F in one column, and X and x·G as the two halves of a word in the other. No value is fully reduced: |x·F| <
// 2^30·0.8, |X| < 12,800 and |x·G| < 15,200.

import {
  BRICK,
  BRICK_BITS,
  FILTER_POINT,
  FILTER_POINT_INVERSE,
  FILTER_PRIME,
  FILTER_PRIME_INVERSE,
} from "../constants";
import { FILTER } from "./field";
import {
  COLUMN_BYTES,
  FILTER_INVERSES,
  FILTER_POWERS,
  FLIP,
  INVERSE_LANES,
  PRIME_LANES,
  RECENT_TABLES,
  SPARE_TABLES,
  state,
  TABLE_HEADS,
  TABLE_MARGIN,
  TABLES,
} from "./memory";
import { BACKWARD, checkpointAt, FORWARD, POWER } from "./prefixes";
import { addressOf } from "./window";

/** The distance in bytes from an entry's F to its X and G. */
export const HALVES = COLUMN_BYTES;

@unmanaged
class Table {
  brick: i64;
  /** How many symbols of the brick were taken. */
  filled: i32;
  /** The address of the entry for the brick's start. */
  entries: usize;
}

const NO_BRICK = -1;

let hasOpenTables = true;

// @inline
function tableAt(index: i32): Table {
  return changetype<Table>(TABLE_HEADS + 16 * index);
}

/** The residue that is nearest to 0. */
function centred(value: i32): i32 {
  return ((value + (FILTER_PRIME >> 1)) % FILTER_PRIME) - (FILTER_PRIME >> 1);
}

/** Call this once for each instance. The powers carry a factor 2^16, which `reduce` takes out again. */
export function prepareFilter(): void {
  v128.store(PRIME_LANES, i32x4.splat(FILTER_PRIME));
  v128.store(INVERSE_LANES, i32x4.splat(FILTER_PRIME_INVERSE));
  let up = (1 << 16) % FILTER_PRIME;
  let down = up;
  for (let exponent = 0; exponent <= BRICK + 4; exponent++) {
    store<i16>(4 * exponent, centred(up), FILTER_POWERS);
    store<i16>(4 * exponent, centred(down), FILTER_INVERSES);
    up = (up * FILTER_POINT) % FILTER_PRIME;
    down = (down * FILTER_POINT_INVERSE) % FILTER_PRIME;
  }
  for (let index = 0; index < RECENT_TABLES + SPARE_TABLES; index++) {
    tableAt(index).entries = TABLES + 2 * COLUMN_BYTES * index + 4 * TABLE_MARGIN;
  }
  forget();
}

export function forget(): void {
  if (!hasOpenTables) return;
  for (let index = 0; index < RECENT_TABLES + SPARE_TABLES; index++) tableAt(index).brick = NO_BRICK;
  hasOpenTables = false;
}

function open(table: Table, brick: i64): void {
  const checkpoint = checkpointAt(brick) + FILTER;
  hasOpenTables = true;
  table.brick = brick;
  table.filled = 0;
  store<i32>(table.entries, centred(FILTER_POINT * load<i32>(checkpoint, FORWARD)));
  store<i16>(table.entries, centred(load<i32>(checkpoint, POWER)), HALVES);
  store<i16>(table.entries, centred(FILTER_POINT * load<i32>(checkpoint, BACKWARD)), HALVES + 2);
}

/** Montgomery's reduction: each lane's upper half becomes the lane / 2^16 modulo the prime, and its lower half 0. */
// @inline
function reduce(lanes: v128, prime: v128, inverse: v128): v128 {
  return i32x4.sub(lanes, i32x4.dot_i16x8_s(i16x8.mul(lanes, inverse), prime));
}

/** Each lane becomes the last lane of `before`, plus `terms` up to that lane. */
// @inline
function runningSums(before: v128, terms: v128): v128 {
  const zero = i32x4.splat(0);
  const pairs = i32x4.add(terms, i32x4.shuffle(zero, terms, 3, 4, 5, 6));
  const sums = i32x4.add(pairs, i32x4.shuffle(zero, pairs, 2, 3, 4, 5));
  return i32x4.add(sums, i32x4.shuffle(before, before, 3, 3, 3, 3));
}

/** Like F, G / x^i is a running sum, so no product waits for another. A dot product multiplies two lower halves. */
function fill(table: Table, count: i32): void {
  const entries = table.entries;
  const first = table.filled;
  const source = addressOf(0, table.brick);
  const flip = v128.load32_splat(FLIP);
  const prime = v128.load(PRIME_LANES);
  const inverse = v128.load(INVERSE_LANES);
  const firstPower = v128.load32_splat(entries, HALVES);
  let forward = v128.load32_splat(entries + 4 * first);
  let scaled = i32x4.splat(
    (load<i16>(entries + 4 * first, HALVES + 2) as i32) * load<i16>(4 * first, FILTER_INVERSES),
  );
  for (let index = first; index < count; index += 4) {
    const symbols = i32x4.extend_low_i16x8_u(v128.load8x8_u(source + index));
    const steps = v128.load(4 * index, FILTER_POWERS + 4);
    const powers = i32x4.shr_u(reduce(i32x4.dot_i16x8_s(firstPower, steps), prime, inverse), 16);
    forward = runningSums(forward, i32x4.dot_i16x8_s(symbols, powers));
    scaled = runningSums(
      scaled,
      i32x4.dot_i16x8_s(v128.xor(symbols, flip), v128.load(4 * index, FILTER_INVERSES)),
    );
    const reduced = i32x4.shr_u(reduce(scaled, prime, inverse), 16);
    const backward = reduce(i32x4.dot_i16x8_s(reduced, steps), prime, inverse);
    v128.store(entries + 4 * index, forward, 4);
    v128.store(entries + 4 * index, v128.or(powers, backward), HALVES + 4);
  }
  state.ops += (count - first + 3) >> 2;
  table.filled = count;
}

// @inline
function recentTable(brick: i64): Table {
  return tableAt(((brick >> BRICK_BITS) as i32) & (RECENT_TABLES - 1));
}

/** Makes ready every end after `from`, all of them in one brick. Position p then has its entry at this + 4p. */
export function tabulateEnds(from: i64): usize {
  const brick = from & -BRICK;
  const table = recentTable(brick);
  if (table.brick !== brick) open(table, brick);
  fill(table, (state.now - brick) as i32);
  return table.entries - 4 * (brick as usize);
}

/** `start` is a checkpoint, or in the window. An old brick gets a spare table, so that it cannot displace the ends. */
// @inline
export function entryOf(start: i64): usize {
  const brick = start & -BRICK;
  const offset = (start - brick) as i32;
  let table = recentTable(brick);
  if (table.brick !== brick) {
    table = tableAt(RECENT_TABLES + (((brick >> BRICK_BITS) as i32) & (SPARE_TABLES - 1)));
    if (table.brick !== brick) open(table, brick);
  }
  if (table.filled < offset) fill(table, min(state.now - brick, BRICK) as i32);
  return table.entries + 4 * offset;
}
