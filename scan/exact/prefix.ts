// This file keeps the fingerprint of a prefix whose end can move either way, as far as a ring has the symbols.
//
// With F(h) = Σ T[i]·x^i and G(h) = Σ partner(T[i])·x^(−1−i) over i < h, the span [y, h) passes when
//
//     F(h) − F(y) = x^y · x^h · (G(h) − G(y)).
//
// A palindrome always passes. Another span passes at fewer than h − y of the possible points x.
// Positions may count from any origin.

import { drawPoints, type Randomness } from "../../core/seed.js";
import {
  addProduct,
  DEGREE,
  type Element,
  inverse,
  minus,
  ONE,
  PRIME,
  reduce,
  times,
  ZERO,
} from "../base/field.js";
import { opposite } from "../base/pairing.js";
import type { Ring } from "../base/ring.js";

/** How many values the point is drawn from. */
export const POINTS = (PRIME - 1) ** DEGREE;

/** The most symbols in one sum: a symbol has 21 bits and a coordinate 24, which leaves 8 of a double's 53. */
export const MAX_STEP = 256;

export class Powers {
  /** x^k and x^−k, for k up to `step`. */
  readonly up: Element[] = [ONE];
  readonly down: Element[] = [ONE];
  /** For each k below `step`, the coordinates of x^k. */
  readonly weights: Float64Array;

  constructor(
    randomness: Randomness,
    readonly step: number,
  ) {
    const [x0, x1, x2, x3] = drawPoints(randomness, BigInt(PRIME), DEGREE).map(Number);
    const point: Element = [x0, x1, x2, x3];
    const pointInverse = inverse(point);
    this.weights = new Float64Array(DEGREE * step);
    for (let k = 0; k < step; k++) {
      this.up.push(times(this.up[k], point));
      this.down.push(times(this.down[k], pointInverse));
      this.weights.set(this.up[k], DEGREE * k);
    }
  }
}

/** Σ W[k]·x^k for the `count` symbols from `start`, and for their mirror image. */
function sumsOf(
  { items: symbols, mask }: Ring<Uint32Array>,
  start: number,
  count: number,
  weights: Float64Array,
  isDna: boolean,
): Element[] {
  const first = start & mask;
  const last = first + count - 1;
  // They are declared one by one, because V8 would box each sum of a destructured declaration.
  let f0 = 0;
  let f1 = 0;
  let f2 = 0;
  let f3 = 0;
  let g0 = 0;
  let g1 = 0;
  let g2 = 0;
  let g3 = 0;
  for (let k = 0; k < count; k++) {
    const symbol = symbols[(first + k) & mask];
    const paired = opposite(isDna, symbols[(last - k) & mask]);
    const w0 = weights[4 * k];
    const w1 = weights[4 * k + 1];
    const w2 = weights[4 * k + 2];
    const w3 = weights[4 * k + 3];
    f0 += symbol * w0;
    f1 += symbol * w1;
    f2 += symbol * w2;
    f3 += symbol * w3;
    g0 += paired * w0;
    g1 += paired * w1;
    g2 += paired * w2;
    g3 += paired * w3;
  }
  return [
    [reduce(f0), reduce(f1), reduce(f2), reduce(f3)],
    [reduce(g0), reduce(g1), reduce(g2), reduce(g3)],
  ];
}

export class Prefix {
  private forward = ZERO;
  private backward = ZERO;
  private power = ONE;
  private inversePower = ONE;

  /** It starts empty, with `position` as its origin. */
  constructor(
    private readonly powers: Powers,
    private readonly ring: Ring<Uint32Array>,
    private readonly isDna: boolean,
    public position: number,
  ) {}

  /** Returns how many symbols that took. */
  moveTo(target: number): number {
    const distance = Math.abs(target - this.position);
    while (this.position < target) this.move(Math.min(this.powers.step, target - this.position), true);
    while (this.position > target) this.move(Math.min(this.powers.step, this.position - target), false);
    return distance;
  }

  /** Whether the span from here to `end`, which has the same origin, passes as a palindrome. */
  mirrors(end: Prefix): boolean {
    const [forward, backward] = [minus(end.forward, this.forward), minus(end.backward, this.backward)];
    return addProduct(forward, -1, times(this.power, end.power), backward).every((part) => part === 0);
  }

  private move(count: number, isForwards: boolean): void {
    const { up, down } = this.powers;
    const position = this.position + (isForwards ? count : -count);
    const power = times(this.power, (isForwards ? up : down)[count]);
    const inversePower = times(this.inversePower, (isForwards ? down : up)[count]);
    // From a to b the terms of F are x^a times a sum, and those of G are x^−b times the sum for the mirror image.
    const [text, image] = sumsOf(
      this.ring,
      Math.min(position, this.position),
      count,
      this.powers.weights,
      this.isDna,
    );
    const sign = isForwards ? 1 : -1;
    this.forward = addProduct(this.forward, sign, isForwards ? this.power : power, text);
    this.backward = addProduct(this.backward, sign, isForwards ? inversePower : this.inversePower, image);
    this.position = position;
    this.power = power;
    this.inversePower = inversePower;
  }
}
