// Searches a series of cases for the first counterexample, and generates such series in a fixed order.

import type { Effort, SearchOutcome } from "./claim.js";

/** `fault` describes what is wrong with a case, or gives something falsy if nothing is. */
export function firstFailure<Case>(
  cases: Iterable<Case>,
  fault: (tried: Case) => string | false | undefined,
): SearchOutcome {
  let count = 0;
  for (const tried of cases) {
    count++;
    const counterexample = fault(tried);
    if (counterexample) return { cases: count, counterexample };
  }
  return { cases: count };
}

export function sized<Size>(effort: Effort, quick: Size, full: Size): Size {
  return effort === "quick" ? quick : full;
}

/** Yields the numbers from `first` to `last`, with both ends included. */
export function* range(first: number, last: number, step = 1): Generator<number> {
  for (let value = first; value <= last; value += step) yield value;
}

/** All words of one length, in dictionary order. */
export function* wordsOfLength(alphabet: string, length: number): Generator<string> {
  if (length === 0) yield "";
  else for (const stem of wordsOfLength(alphabet, length - 1)) for (const last of alphabet) yield stem + last;
}

/** Yields all words in a range of lengths, the shortest first and then in dictionary order. */
export function* words(alphabet: string, shortest: number, longest: number): Generator<string> {
  for (const length of range(shortest, longest)) yield* wordsOfLength(alphabet, length);
}

/** Each outer case with each of its inner ones, as a pair; the outer one changes slowest. */
export function* nest<Outer, Inner>(
  outer: Iterable<Outer>,
  inner: (tried: Outer) => Iterable<Inner>,
): Generator<[Outer, Inner]> {
  for (const first of outer) for (const second of inner(first)) yield [first, second];
}

/** The subsets of `items` with `count` members, in dictionary order. */
export function* subsets<Item>(items: readonly Item[], count: number): Generator<Item[]> {
  if (count === 0) yield [];
  else {
    for (const [index, item] of items.entries()) {
      for (const rest of subsets(items.slice(index + 1), count - 1)) yield [item, ...rest];
    }
  }
}

/** The powers of two from 2^first to 2^last. */
export function powersOfTwo(first: number, last: number): number[] {
  return [...range(first, last)].map((exponent) => 2 ** exponent);
}
