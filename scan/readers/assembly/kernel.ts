// This file runs the readers' inner loops, 16 bytes at a step. ../kernel-twin.ts does the same in plain code. Every
// slice ends in an LF, which stops the loops.

import {
  ALPHABET_BYTES,
  CARRIAGE_RETURN,
  CHECKSUM_COLUMNS,
  LINE_FEED,
  LONG_SLICE_BYTES,
  MAX_ALPHABETS,
  SLICE_SLACK,
  SYMBOL_SLACK,
  SYMBOLS_PER_BYTE,
} from "../constants";

export const ALPHABETS = memory.data(MAX_ALPHABETS * ALPHABET_BYTES, 16);
export const SLICE = memory.data(LONG_SLICE_BYTES + SLICE_SLACK, 16);
export const SYMBOLS = memory.data(SYMBOLS_PER_BYTE * LONG_SLICE_BYTES + SYMBOL_SLACK, 16);
/** A weight of the checksum is kept as low + 2^16 · high, since SIMD multiplies 16-bit numbers fastest. */
const LOW_WEIGHTS = memory.data(2 * CHECKSUM_COLUMNS, 16);
const HIGH_WEIGHTS = memory.data(2 * CHECKSUM_COLUMNS, 16);

/** In memory, as V8 would build a constant anew in each turn of a loop. */
const MASKS = memory.data<u8>([0xdf, 0x0f, <u8>CARRIAGE_RETURN]);

let crossed = 0;

/** How many line ends the last `translate` passed over. */
export function crossedLines(): i32 {
  return crossed;
}

/** Each byte's symbol, or 0. A swizzle looks up one row of 16, and gives 0 for an index outside it. */
// @inline
function lookUp(table: usize, bytes: v128): v128 {
  const row = i8x16.splat(16);
  const second = i8x16.sub(bytes, i8x16.splat(32));
  const third = i8x16.sub(second, row);
  const fourth = i8x16.sub(third, row);
  const fifth = i8x16.sub(fourth, row);
  const sixth = i8x16.sub(fifth, row);
  const seventh = i8x16.sub(sixth, row);
  const signs = v128.or(
    i8x16.swizzle(v128.load(table, 32), second),
    i8x16.swizzle(v128.load(table, 48), third),
  );
  const upper = v128.or(
    i8x16.swizzle(v128.load(table, 64), fourth),
    i8x16.swizzle(v128.load(table, 80), fifth),
  );
  const lower = v128.or(
    i8x16.swizzle(v128.load(table, 96), sixth),
    i8x16.swizzle(v128.load(table, 112), seventh),
  );
  return v128.or(signs, v128.or(upper, lower));
}

/** The row of A to O, with T from the next row in the place of D. */
// @inline
function symbolsOfBases(row: usize): v128 {
  return i8x16.replace_lane(v128.load(row), 4, load<u8>(row, 20));
}

/**
 * The bases, each in the lane of its low four bits, that the alphabet turns to upper case and leaves at that.
 * The other lanes hold a byte that no upper case equals.
 */
// @inline
function plainBases(table: usize): v128 {
  const bases = i8x16(-1, 65, -1, 67, 84, -1, -1, 71, -1, -1, -1, -1, -1, -1, 78, -1);
  const upper = symbolsOfBases(table + 64);
  const lower = symbolsOfBases(table + 96);
  return v128.or(bases, v128.or(i8x16.ne(upper, bases), i8x16.ne(lower, bases)));
}

/**
 * Writes the symbols of the bytes at `from` and on to `to` and on, passing over each LF before `crossUntil`.
 * Returns the index of the first byte with no symbol. Control characters have none.
 */
export function translate(from: i32, to: i32, alphabet: i32, crossUntil: i32): i32 {
  const table = ALPHABETS + alphabet * ALPHABET_BYTES;
  const bases = plainBases(table);
  const caseless = v128.load8_splat(MASKS);
  const lowBits = v128.load8_splat(MASKS, 1);
  let at = from;
  let next = to;
  let lines = 0;
  while (true) {
    // Most bytes of a sequence file are bases, which take one look-up and not six.
    const bytes = v128.load(at, SLICE);
    const upper = v128.and(bytes, caseless);
    v128.store(next, upper, SYMBOLS);
    let others = i8x16.bitmask(i8x16.eq(upper, i8x16.swizzle(bases, v128.and(bytes, lowBits)))) ^ 0xffff;
    if (others !== 0 && load<u8>(at + ctz(others), SLICE) !== LINE_FEED) {
      const symbols = lookUp(table, bytes);
      v128.store(next, symbols, SYMBOLS);
      others = i8x16.bitmask(i8x16.eq(symbols, i8x16.splat(0)));
    }
    if (others === 0) {
      at += 16;
      next += 16;
      continue;
    }
    at += ctz(others);
    next += ctz(others);
    if (at >= crossUntil || load<u8>(at, SLICE) !== LINE_FEED) break;
    at++;
    lines++;
  }
  crossed = lines;
  return at;
}

/** The index of the next LF. */
export function lineEnd(from: i32): i32 {
  let at = from - 16;
  let found = 0;
  while (found === 0) {
    at += 16;
    found = i8x16.bitmask(i8x16.eq(v128.load(SLICE + at), i8x16.splat(<i8>LINE_FEED)));
  }
  return at + ctz(found);
}

/** The index of the next byte outside "!" to "~". */
export function visibleEnd(from: i32): i32 {
  let at = from - 16;
  let found = 0;
  while (found === 0) {
    at += 16;
    // Adding 1 makes DEL negative too.
    found = i8x16.bitmask(i8x16.lt_s(i8x16.add(v128.load(SLICE + at), i8x16.splat(1)), i8x16.splat(0x22)));
  }
  return at + ctz(found);
}

/** Whether there is a CR among 64 bytes. */
// @inline
function hasReturn(at: i32): bool {
  const wanted = v128.load8_splat(MASKS, 2);
  const first = v128.or(i8x16.eq(v128.load(at, SLICE), wanted), i8x16.eq(v128.load(at + 16, SLICE), wanted));
  const second = v128.or(
    i8x16.eq(v128.load(at + 32, SLICE), wanted),
    i8x16.eq(v128.load(at + 48, SLICE), wanted),
  );
  return v128.any_true(v128.or(first, second));
}

/** Moves the bytes from `from` to `end` to the slice's start, with LF for each CRLF and CR. Returns their count. */
export function unifyLineEnds(from: i32, end: i32): i32 {
  let kept = 0;
  let at = from;
  // Stops the search, as the closing LF stops the others.
  store<u8>(SLICE + end, CARRIAGE_RETURN);
  while (at < end) {
    const start = at;
    let found = 0;
    while (at + 64 <= end && !hasReturn(at)) at += 64;
    for (at -= 16; found === 0; ) {
      at += 16;
      found = i8x16.bitmask(i8x16.eq(v128.load(SLICE + at), i8x16.splat(<i8>CARRIAGE_RETURN)));
    }
    at += ctz(found);
    if (kept < start) memory.copy(SLICE + kept, SLICE + start, at - start);
    kept += at - start;
    if (at === end) break;
    store<u8>(SLICE + kept++, LINE_FEED);
    at += load<u8>(SLICE + at + 1) === LINE_FEED ? 2 : 1;
  }
  return kept;
}

export function setWeight(column: i32, weight: i32): void {
  store<i16>(2 * column, <i16>weight, LOW_WEIGHTS);
  store<i16>(2 * column, <i16>((weight - <i16>weight) >> 16), HIGH_WEIGHTS);
}

// @inline
function weighVectors(first: v128, second: v128, weights: usize): v128 {
  return i32x4.add(
    i32x4.dot_i16x8_s(first, v128.load(weights)),
    i32x4.dot_i16x8_s(second, v128.load(weights, 16)),
  );
}

/** The sum modulo 2^32 of the symbols from `from` to `to`, each times its weight. The first is in `column`. */
export function weigh(from: i32, to: i32, column: i32): i32 {
  let lows = i32x4.splat(0);
  let highs = i32x4.splat(0);
  let at = from;
  let offset = 2 * column;
  for (; at + 16 <= to; at += 16, offset += 32) {
    const first = v128.load8x8_u(at, SYMBOLS);
    const second = v128.load8x8_u(at + 8, SYMBOLS);
    lows = i32x4.add(lows, weighVectors(first, second, LOW_WEIGHTS + offset));
    highs = i32x4.add(highs, weighVectors(first, second, HIGH_WEIGHTS + offset));
  }
  const sums = i32x4.add(lows, i32x4.shl(highs, 16));
  let sum = i32x4.extract_lane(sums, 0) + i32x4.extract_lane(sums, 1);
  sum += i32x4.extract_lane(sums, 2) + i32x4.extract_lane(sums, 3);
  for (; at < to; at++, offset += 2) {
    const weight = <i32>load<i16>(offset, LOW_WEIGHTS) + ((<i32>load<i16>(offset, HIGH_WEIGHTS)) << 16);
    sum += weight * <i32>load<u8>(at, SYMBOLS);
  }
  return sum;
}
