// This file remembers the names of records, so that a name that is used twice can be warned of. It keeps a 53-bit hash
// of each name in a table of bounded size. Once that is full, later names are still compared with those that it holds.

/** A table of this many slots takes 16 MiB, and holds about 1.5 million names. */
const MOST_SLOTS = 1 << 21;
const FIRST_SLOTS = 1 << 5;
/** Growing in a few large steps leaves little garbage. */
const GROWTH = 16;
const FULL = 3 / 4;

/** Never 0, which marks an empty slot. */
function hashOf(name: string): number {
  let low = name.length;
  let high = 0x6a09e667;
  for (let at = 0; at < name.length; at++) {
    low = Math.imul(low ^ name.charCodeAt(at), 0x2c1b3c6d);
    low ^= low >>> 15;
    high = Math.imul(high ^ low, 0x297a2d39);
    high ^= high >>> 13;
  }
  return (high >>> 11) * 2 ** 32 + (low >>> 0) || 1;
}

export class RecordNames {
  private slots = new Float64Array(FIRST_SLOTS);
  private count = 0;

  constructor(private readonly mostSlots = MOST_SLOTS) {}

  /** Notes a name, and says whether it was noted before. */
  isRepeated(name: string): boolean {
    const hash = hashOf(name);
    if (this.isFull() && this.slots.length < this.mostSlots) this.grow();
    const slot = this.slotOf(hash);
    if (this.slots[slot] === hash) return true;
    if (this.isFull()) return false;
    this.slots[slot] = hash;
    this.count++;
    return false;
  }

  private isFull(): boolean {
    return this.count >= FULL * this.slots.length;
  }

  /** The slot that holds the hash, or the empty one where it belongs. */
  private slotOf(hash: number): number {
    const { slots } = this;
    const mask = slots.length - 1;
    let slot = hash & mask;
    while (slots[slot] !== 0 && slots[slot] !== hash) slot = (slot + 1) & mask;
    return slot;
  }

  private grow(): void {
    const old = this.slots;
    this.slots = new Float64Array(GROWTH * old.length);
    for (const hash of old) if (hash !== 0) this.slots[this.slotOf(hash)] = hash;
  }
}
