// These functions use every construct and operator that the translator accepts, so that compare.ts can test it
// on more than the engines happen to use. No theorem is about them.

type Pair = (a: number, b: number) => unknown;

export function sums(a: number, b: number): unknown {
  return [
    a + b,
    a - b,
    a * b,
    -a,
    Math.abs(a),
    Math.sign(a),
    Math.floor(a),
    Math.ceil(a),
    Math.min(a, b),
    Math.max(a, b),
    0.1,
  ];
}

export function quotient(a: number, b: number): unknown {
  return b === 0 ? Infinity : a / b;
}

export function bits(a: number, b: number): unknown {
  return [a & b, a | b, a ^ b, ~a, a << b, a >> b, a >>> b, Math.clz32(a)];
}

export function comparisons(a: number, b: number): unknown {
  return [
    a < b,
    a <= b,
    a > b,
    a >= b,
    a === b,
    a !== b,
    Number.isInteger(a),
    !(a < Infinity),
    (a < 0 && b < 0) || a > 1,
  ];
}

export function integers(a: number, b: number): unknown {
  const [x, y] = [BigInt(Math.floor(a)), BigInt(Math.ceil(b))];
  if (y === 0n) return undefined;
  const shift = y % 70n;
  return [
    Math.floor(a) % Math.ceil(b),
    x / y,
    x % y,
    x & y,
    x | y,
    x ^ y,
    x << shift,
    x >> shift,
    Number(x * y - 1n),
    x ** 2n,
  ];
}

class Tally {
  readonly items: number[] = [0];
  total = 1;

  constructor(private readonly step: number) {}

  get last(): number {
    return this.items[this.items.length - 1];
  }

  add(count: number, times = 2): number {
    for (let turn = 0; turn < times; turn++) this.items.push(this.last + this.step);
    this.items[0] -= count;
    this.items[1] = this.total = this.total + 1;
    return this.last;
  }
}

export function statements(a: number, b: number): unknown {
  const tally = new Tally(a);
  const { items } = tally;
  let [low, high] = [a, b];
  for (const item of items) {
    const a = item / 2;
    if (items.length < 6) tally.add(a);
    else [low, high] = [high, low + a];
    let turns = 3;
    while (turns > 0) {
      turns--;
      if (high * turns > 2 ** 60) return { ...{ low, high }, low: turns };
      tally.total += turns;
    }
  }
  const copies = [items.slice(), [...items]];
  items.pop();
  return [
    a,
    low,
    high,
    tally,
    copies,
    items.filter((item) => item > b),
    Array.from({ length: 2 }, (_, index) => index * b),
  ];
}

/** JavaScript gives each of these a value, but the translation must stop with an error. */
export function forbidden(a: number, b: number): unknown {
  const pair = [a, b];
  if (a === 0) return pair[2];
  if (a === 1) return pair[-1];
  if (a === 2) return pair[0.5];
  if (a === 3) return a / 0;
  if (a === 4) return 2 ** 1000 * 2 ** 24;
  if (a === 5) return a ** 2;
  return b ? a : b;
}

export const SAMPLES: Readonly<Record<string, Pair>> = {
  sums,
  quotient,
  bits,
  comparisons,
  integers,
  statements,
};
