// This file holds the latest items of a stream, and overwrites the oldest ones when it is full.
// Its array starts small and grows, so a short stream costs little however large the ring may become.

type Items = Uint8Array | Uint32Array | Int32Array;

/** Past this many items the array takes its full size at once. Pages that are never written cost no memory. */
const MOST_COPIED = 1 << 17;
const MOST_RESERVED = 1 << 25;

export class Ring<Store extends Items> {
  /** The item at a position is `items[slotOf(position)]`. Adding may replace this array. */
  items: Store;
  /** How many items were added since the start. */
  end = 0;
  /** The position that slot 0 stands for in the current lap. */
  private lap = 0;

  constructor(
    private readonly StoreOfLength: new (length: number) => Store,
    /** How many of the latest items are held. */
    public size: number,
  ) {
    this.items = new StoreOfLength(0);
  }

  /** If the size is a power of two, a position's slot is also `position & mask`, which is faster in an inner loop. */
  get mask(): number {
    return this.size - 1;
  }

  /** Starts a new stream in the same array. */
  restart(size = this.size): void {
    this.size = size;
    this.end = 0;
    this.lap = 0;
  }

  /** The position must be one of the latest `size`. */
  slotOf(position: number): number {
    const slot = (position - this.lap) | 0;
    // A branch here would be taken only once the ring wraps, and V8 would then throw away the callers' fast code.
    return slot + ((slot >> 31) & this.size);
  }

  /** Adds `count` items without writing them. Their slots hold what they held before, or 0 if they are new. */
  advance(count: number): void {
    this.end += count;
    if (this.end > this.items.length)
      this.reserve(Math.max(2 * this.end, this.end > MOST_COPIED ? MOST_RESERVED : 0));
    if (this.end - this.lap > this.size) this.lap = this.end - 1 - ((this.end - 1) % this.size);
  }

  /** Adds at most `size` items. */
  add(items: Items): void {
    this.advance(items.length);
    const slot = this.slotOf(this.end - items.length);
    const untilSeam = this.size - slot;
    if (items.length <= untilSeam) this.items.set(items, slot);
    else {
      this.items.set(items.subarray(0, untilSeam), slot);
      this.items.set(items.subarray(untilSeam));
    }
  }

  /** Copies `count` items, from the position `from` on, to the index `at` of `target`. */
  copy(from: number, count: number, target: Items, at: number): void {
    const slot = this.slotOf(from);
    const untilSeam = Math.min(count, this.size - slot);
    target.set(this.items.subarray(slot, slot + untilSeam), at);
    if (count > untilSeam) target.set(this.items.subarray(0, count - untilSeam), at + untilSeam);
  }

  /** Makes sure that the array has the first `count` slots. */
  reserve(count = this.size): void {
    const length = Math.min(this.size, count);
    if (length <= this.items.length) return;
    const items = new this.StoreOfLength(length);
    items.set(this.items);
    this.items = items;
  }
}
