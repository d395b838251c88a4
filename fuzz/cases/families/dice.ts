// A small seeded generator for texts. It has nothing to do with the engines' fingerprint points.

/** The finaliser of MurmurHash3: every input bit reaches every output bit. */
function mix(word: number): number {
  const once = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return (twice ^ (twice >>> 16)) >>> 0;
}

export class Dice {
  private state: number;

  /** `seed` is a whole number below 2^53. */
  constructor(seed: number) {
    this.state = mix(mix(seed / 2 ** 32) ^ seed);
  }

  /** From 0 to `count` − 1. */
  below(count: number): number {
    this.state = (this.state + 0x9e3779b9) | 0;
    return Math.floor((mix(this.state) / 2 ** 32) * count);
  }

  /** From `least` to `most`, both included. */
  between(least: number, most: number): number {
    return least + this.below(most - least + 1);
  }

  /** From 1 to `most`, with each order of magnitude as likely as any other. */
  scale(most: number): number {
    return Math.floor((most + 1) ** (this.below(2 ** 20) / 2 ** 20));
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)];
  }
}
