// These passes make a number or a list smaller.

import { halvings, type Pass } from "./passes.js";

/** Dropping the highest bit keeps a position's alignment, and a power of two is a likely threshold of a fault. */
export const smallerNumber: Pass<number> = (value) => {
  const power = 2 ** Math.floor(Math.log2(value));
  const half = Math.floor(value / 2);
  const boldestFirst = [1, 2, value - power, half, half - (half % 2), power, value - power / 2];
  const values = boldestFirst.filter((next) => Number.isInteger(next) && next > 0 && next < value);
  return [...new Set(values)].map((next) => () => next);
};

export function* fewerItems<Item>(items: readonly Item[]): Generator<() => readonly Item[]> {
  for (const count of halvings(items.length)) {
    for (let end = items.length; end > 0; end -= count)
      yield () => items.toSpliced(Math.max(0, end - count), count);
  }
}

/** Makes a pass over a list from a pass over its items. */
export function eachItem<Item>(pass: Pass<Item>): Pass<readonly Item[]> {
  return function* (items) {
    for (const [index, item] of items.entries()) {
      for (const edit of pass(item)) {
        yield () => {
          const smaller = edit();
          return smaller === undefined ? undefined : items.with(index, smaller);
        };
      }
    }
  };
}

/** Shrinks a list of rows, such as moves, by dropping rows and by lowering the numbers in them. */
export function rowPasses<Row extends readonly (string | number)[]>(): Pass<readonly Row[]>[] {
  const smallerPart: Pass<string | number> = (part) => (typeof part === "number" ? smallerNumber(part) : []);
  return [fewerItems, eachItem(eachItem(smallerPart) as unknown as Pass<Row>)];
}
