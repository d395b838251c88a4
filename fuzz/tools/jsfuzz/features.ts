// Reads which branches one input reached, from the counters in the code under test and in its kernels.

/** In jsfuzz's layout, all counters of a file are the arms of one branch, as it reads those the fastest. */
export type Coverage = Record<string, { readonly b: { readonly 0?: ArrayLike<number> } }>;

const OWN_COUNTERS = "features";

interface Counter {
  readonly name: string;
  before: number;
  /** A bit for each power of 8 by which it has moved. */
  magnitudes: number;
}

export class FeatureReader {
  private readonly files = new Map<string, Counter[]>();
  private readonly rewarded = new Set<string>();
  private readonly rewards: number[] = [];

  /** `coverage` is jsfuzz's. It keeps an input whenever a counter there leaves 0. */
  constructor(private readonly coverage: Coverage) {
    coverage[OWN_COUNTERS] = { b: { 0: this.rewards } };
    this.read();
  }

  /** The counters that moved since the last call. Each new order of magnitude in one is also rewarded. */
  read(): string[] {
    const moved: string[] = [];
    for (const [file, { b }] of Object.entries(this.coverage)) {
      const counts = b[0];
      if (file === OWN_COUNTERS || !counts) continue;
      const counters = this.files.get(file) ?? [];
      this.files.set(file, counters);
      for (let index = 0; index < counts.length; index++) {
        counters[index] ??= { name: `${file} ${index}`, before: 0, magnitudes: 0 };
        const counter = counters[index];
        if (!(counts[index] > counter.before)) continue;
        const magnitude = 1 << (Math.log2(counts[index] - counter.before) / 3);
        if ((counter.magnitudes & magnitude) === 0) this.rewards.push(1);
        counter.magnitudes |= magnitude;
        counter.before = counts[index];
        moved.push(counter.name);
      }
    }
    return moved;
  }

  /** Makes jsfuzz keep the current input, if it is the first with this feature. */
  reward(feature: string): void {
    if (!this.rewarded.has(feature)) this.rewards.push(1);
    this.rewarded.add(feature);
  }
}
