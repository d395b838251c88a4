// This file defines the word and array operations, and the two loops, on which the printed machine runs.
// Each does what the Coq definition that coq/Compare/ExtractMachine.v maps to it does. No array is changed in place.

import type { Meter } from "../../../optimized/meter.js";

export const min = (a: bigint, b: bigint): bigint => (a < b ? a : b);
export const max = (a: bigint, b: bigint): bigint => (a > b ? a : b);
export const abs = (a: bigint): bigint => max(a, -a);
export const natural = (a: bigint): bigint => max(0n, a);
export const positive = (a: bigint): bigint => max(1n, a);
export const twoTo = (exponent: bigint): bigint => 1n << exponent;
export const log2 = (a: bigint): bigint => BigInt(positive(a).toString(2).length - 1);
export const trailingZeros = (a: bigint): bigint => BigInt(Math.round(Math.log2(Number(a & -a))));
export const gcd = (a: bigint, b: bigint): bigint => (b === 0n ? abs(a) : gcd(b, a % b));

/** As in Coq, the remainder has the divisor's sign, and the quotient rounds down. */
export function modulo(a: bigint, b: bigint): bigint {
  if (b === 0n) return a;
  const remainder = a % b;
  return remainder !== 0n && remainder < 0n !== b < 0n ? remainder + b : remainder;
}

export const divide = (a: bigint, b: bigint): bigint => (b === 0n ? 0n : (a - modulo(a, b)) / b);

export const length = (array: readonly unknown[]): bigint => BigInt(array.length);
export const push = <Item>(array: readonly Item[], item: Item): Item[] => [...array, item];
export const concat = <Item>(arrays: readonly Item[][]): Item[] => ([] as Item[]).concat(...arrays);
export const map = <From, To>(change: (item: From) => To, array: readonly From[]): To[] => array.map(change);
export const filter = <Item>(keeps: (item: Item) => boolean, array: readonly Item[]): Item[] =>
  array.filter(keeps);

export function read<Item>(index: bigint, array: readonly Item[], blank: Item): Item {
  return array[Number(index)] ?? blank;
}

export function write<Item>(blank: Item, index: bigint, item: Item, array: readonly Item[]): Item[] {
  const written = [...array];
  while (written.length < index) written.push(blank);
  written[Number(index)] = item;
  return written;
}

/** Each turn of either loop costs one operation. */
export function each<State, Item>(
  meter: Meter,
  items: readonly Item[],
  turn: (state: State, item: Item) => State,
  first: State,
): State {
  meter.ops += items.length;
  return items.reduce(turn, first);
}

export function repeat<State>(
  meter: Meter,
  limit: bigint,
  goesOn: (state: State) => boolean,
  turn: (state: State) => State,
  first: State,
): State {
  let state = first;
  for (let turns = 0n; turns < limit && goesOn(state); turns++) {
    meter.ops++;
    state = turn(state);
  }
  return state;
}
