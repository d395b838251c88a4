// This file gives seeded random numbers for making texts. It has nothing to do with the engines' fingerprints.
// The texts of `--family` and of saved cases depend on these numbers, so they must never change.

/** This is the finaliser of MurmurHash3, in which every input bit reaches every output bit. */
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

  /** Returns a number from 0 to `count` − 1. */
  below(count: number): number {
    this.state = (this.state + 0x9e3779b9) | 0;
    return Math.floor((mix(this.state) / 2 ** 32) * count);
  }

  /** Returns a number from `least` to `most`, both included. */
  between(least: number, most: number): number {
    return least + this.below(most - least + 1);
  }

  /** Returns a number from 1 to `most`, with each order of magnitude as likely as any other. */
  scale(most: number): number {
    return Math.floor((most + 1) ** (this.below(2 ** 20) / 2 ** 20));
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)];
  }
}
