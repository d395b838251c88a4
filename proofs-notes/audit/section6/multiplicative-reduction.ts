// Builds Theorem 6.7's reduction, whose padding grows outwards so that each middle radius gets its own range.

import { multiplicative } from "../../../core/guarantee.js";
import { padOutwards } from "../../../fuzz/cases/families/hard/constructions.js";
import { nest, range, wordsOfLength } from "../search.js";
import { middleRadius } from "./radius.js";
import type { Instance } from "./reduction.js";

/**
 * The proof needs n = (1+2ε)^(n′+1)·n^0.99 with a whole n′, so ε is derived from n and n′ (`half`).
 * A smaller `exponent` than its 0.99 gives a large ε on a text short enough to write down.
 */
export class Padding {
  readonly epsilon: number;

  constructor(
    readonly n: number,
    readonly half: number,
    readonly exponent = 0.99,
  ) {
    this.epsilon = Math.expm1(((1 - exponent) * Math.log(n)) / (half + 1)) / 2;
  }

  get inRange(): boolean {
    return this.epsilon >= this.n ** -0.98;
  }

  get label(): string {
    return `n = ${this.n}, ε = ${this.epsilon.toPrecision(3)}, n′ = ${this.half}`;
  }

  /** (1+2ε)^(depth+1)·n^0.99, written so that it is exactly n at the last depth. */
  reach(depth: number): number {
    return this.n / this.n ** (((1 - this.exponent) * (this.half - depth)) / (this.half + 1));
  }

  /** The paper's i₀ + … + i_depth. */
  total(depth: number): number {
    return depth < 0 ? 0 : Math.ceil(this.reach(depth));
  }

  /** The padded text's radius, if the input's middle radius is `depth`. */
  radius(depth: number): number {
    return this.total(depth) + depth;
  }

  gap(depth: number): number {
    return this.total(depth) - this.total(depth - 1);
  }

  instance(word: string): Instance {
    const depths = [...range(0, this.half)];
    return {
      label: `${this.label}, x = ${word}`,
      text: padOutwards(
        word,
        depths.map((depth) => this.gap(depth)),
      ),
      guarantee: multiplicative(this.epsilon),
      decode: (answer) => depths.findIndex((depth) => answer <= this.radius(depth)),
      expected: middleRadius(word),
    };
  }
}

/** Equal letters but for one, so that the text is as periodic as it can be. Its middle radius is `depth`. */
export function plainInstance(padding: Padding, depth: number): Instance {
  const right = depth < padding.half ? `${"a".repeat(depth)}b` : "";
  const word = "a".repeat(padding.half) + right.padEnd(padding.half, "a");
  return { ...padding.instance(word), label: `${padding.label}, k = ${depth}` };
}

/** The paddings whose ε is in the theorem's range, in the order of n and then of n′. */
export function* paddings(sizes: Iterable<number>, halves: readonly number[]): Generator<Padding> {
  for (const [n, half] of nest(sizes, () => halves)) {
    const padding = new Padding(n, half);
    if (padding.inRange) yield padding;
  }
}

/** Each padding with every binary input that it takes. */
export function* padded(all: Iterable<Padding>): Generator<Instance & { readonly padding: Padding }> {
  for (const [padding, word] of nest(all, ({ half }) => wordsOfLength("ab", 2 * half))) {
    yield { ...padding.instance(word), padding };
  }
}

/** The proof's estimates: no gap is short, and no allowed answer for one depth fits the depth before. */
export function estimateFault(padding: Padding): string | undefined {
  const { n, half, epsilon } = padding;
  for (const depth of range(1, half)) {
    const chained = (padding.reach(depth - 1) + 1) * (1 + epsilon) < padding.reach(depth);
    const apart = padding.radius(depth - 1) * (1 + epsilon) < padding.radius(depth);
    if (!(chained && apart && padding.gap(depth) > 2 * n ** 0.01 - 1))
      return `${padding.label}, k = ${depth}`;
  }
  return undefined;
}
