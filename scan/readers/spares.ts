// This file keeps a few large objects for the next input. V8 frees a buffer long after its last use, so thousands of
// small files, each with buffers of its own, would take far more memory than one large file.

/** An input is read by at most twelve readers at once, under `scan --exact --show --circular`. */
const MOST_SPARES = 12;

export class Spares<Item> {
  private readonly items: Item[] = [];

  constructor(private readonly make: () => Item) {}

  take(): Item {
    return this.items.pop() ?? this.make();
  }

  /** The caller must not use the item again. */
  giveBack(item: Item): void {
    if (this.items.length < MOST_SPARES) this.items.push(item);
  }
}
