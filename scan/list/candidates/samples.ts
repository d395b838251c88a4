// This file keeps the hashes of the sampled left seeds that are still within reach, and finds those with a given hash.
//
// Samples are numbered as they come. Those in one bucket of the hash table are chained, latest first. In a tandem repeat
// thousands have the same hash, so samples with the same surroundings are joined into a group, of which only the latest
// stays in the chain. Whatever is learnt about that one holds for the whole group.

import { LimitError } from "../../../core/errors.js";
import { Ring } from "../../base/ring.js";
import { KeyFilter } from "./key-filter.js";

export const NO_SAMPLE = 0;

/** The words of a sample. A link is the distance to an earlier sample, or 0. */
const KEY = 0;
const NEXT_IN_CHAIN = 1;
const NEXT_IN_GROUP = 2;
const SURROUNDINGS = 3;
const WORDS = 4;
/** They take 1 GiB. */
const MOST_SAMPLES = 1 << 26;

/** What the owner knows about the text around a sample. */
export interface Surroundings {
  /** A hash of it, above 0. */
  hashOf(sample: number): number;
  areEqual(one: number, other: number): boolean;
}

/** The last members of the groups that can still grow, by the hash of their surroundings. There is seldom more than one. */
class Tails {
  private firstHash = 0;
  private firstTail = NO_SAMPLE;
  private readonly others = new Map<number, number>();

  get(hash: number): number {
    if (hash === this.firstHash) return this.firstTail;
    return this.others.size === 0 ? NO_SAMPLE : (this.others.get(hash) ?? NO_SAMPLE);
  }

  set(hash: number, tail: number): void {
    this.firstHash ||= hash;
    if (hash === this.firstHash) this.firstTail = tail;
    else this.others.set(hash, tail);
  }

  clear(): void {
    this.firstHash = 0;
    if (this.others.size > 0) this.others.clear();
  }
}

export class Samples {
  /** The number of the next sample. Numbers go on from one record to the next, so the table needs no clearing. */
  end = 1;
  /** The samples before this one are out of reach. */
  oldest = 1;
  /** How many links were followed. */
  steps = 0;
  private first = 1;
  private readonly ring: Ring<Int32Array>;
  private readonly latest: Int32Array;
  private readonly filter = new KeyFilter();
  private readonly tails = new Tails();

  /** At most `capacity` samples are within reach at a time. */
  constructor(
    capacity: number,
    mostBuckets: number,
    private readonly surroundings: Surroundings,
  ) {
    this.ring = new Ring(Int32Array, WORDS * Math.min(capacity, MOST_SAMPLES));
    this.latest = new Int32Array(2 ** Math.ceil(Math.log2(Math.min(2 * capacity, mostBuckets))));
  }

  clear(): void {
    this.ring.restart();
    this.first = this.oldest = this.end;
  }

  /** Lowers all numbers as far as they go, to keep them within 32 bits. Returns by how much. */
  renumber(): number {
    const { latest } = this;
    const drop = this.oldest - 1;
    for (let bucket = 0; bucket < latest.length; bucket++)
      latest[bucket] = Math.max(0, latest[bucket] - drop);
    this.first -= drop;
    this.oldest -= drop;
    this.end -= drop;
    return drop;
  }

  /** A hash comes in two parts: one chooses the bucket, and the other is the key within it. */
  add(bucketHash: number, key: number): void {
    if (this.end - this.oldest >= MOST_SAMPLES) {
      throw new LimitError(
        "the seeds need more than 1 GiB; ask for longer arms, fewer mismatches or shorter loops",
      );
    }
    if (this.filter.isFull) this.refillFilter();
    this.filter.add(key);
    const bucket = bucketHash & (this.latest.length - 1);
    const sample = this.end++;
    this.ring.advance(WORDS);
    const slot = this.slotOf(sample);
    const { items } = this.ring;
    items[slot + KEY] = key;
    items[slot + NEXT_IN_GROUP] = 0;
    items[slot + SURROUNDINGS] = 0;
    this.link(sample, NEXT_IN_CHAIN, this.latest[bucket]);
    this.latest[bucket] = sample;
  }

  /** The latest sample with this hash. */
  find(bucketHash: number, key: number): number {
    if (!this.filter.mayHave(key)) return NO_SAMPLE;
    return this.firstWith(key, this.latest[bucketHash & (this.latest.length - 1)]);
  }

  /** The latest sample of the next group that has the same hash as this one. */
  nextGroup(sample: number): number {
    return this.firstWith(this.word(sample, KEY), this.linked(sample, NEXT_IN_CHAIN));
  }

  nextInGroup(sample: number): number {
    return this.linked(sample, NEXT_IN_GROUP);
  }

  /** Joins the samples that have the hash of `latest` into groups, as far as they lie from `from` to `to`. */
  group(latest: number, from: number, to: number): void {
    const key = this.word(latest, KEY);
    for (let before = latest, sample = latest; sample !== NO_SAMPLE && sample >= from; this.steps++) {
      const next = this.linked(sample, NEXT_IN_CHAIN);
      if (sample < to && this.word(sample, KEY) === key && this.joins(sample))
        this.link(before, NEXT_IN_CHAIN, next);
      else before = sample;
      sample = next;
    }
    this.tails.clear();
  }

  /** Appends a sample, and its group, to a later one with the same surroundings. New samples come first in a chain. */
  private joins(sample: number): boolean {
    const { tails, surroundings } = this;
    const isNew = this.word(sample, SURROUNDINGS) === 0;
    if (isNew) this.ring.items[this.slotOf(sample) + SURROUNDINGS] = surroundings.hashOf(sample);
    const hash = this.word(sample, SURROUNDINGS);
    const tail = tails.get(hash);
    if (tail !== NO_SAMPLE && !surroundings.areEqual(tail, sample)) return false;
    if (isNew) tails.set(hash, sample);
    if (tail === NO_SAMPLE) return false;
    if (!isNew) tails.set(hash, NO_SAMPLE);
    this.link(tail, NEXT_IN_GROUP, sample);
    return true;
  }

  private refillFilter(): void {
    this.filter.empty(this.end - this.oldest);
    for (let sample = this.oldest; sample < this.end; sample++) this.filter.add(this.word(sample, KEY));
  }

  private firstWith(key: number, start: number): number {
    let sample = start;
    for (; sample >= this.oldest; this.steps++) {
      if (this.word(sample, KEY) === key) return sample;
      sample = this.linked(sample, NEXT_IN_CHAIN);
    }
    return NO_SAMPLE;
  }

  private slotOf(sample: number): number {
    return this.ring.slotOf(WORDS * (sample - this.first));
  }

  private word(sample: number, word: number): number {
    return this.ring.items[this.slotOf(sample) + word];
  }

  private linked(sample: number, link: number): number {
    const distance = this.word(sample, link);
    return distance === 0 || sample - distance < this.oldest ? NO_SAMPLE : sample - distance;
  }

  private link(sample: number, link: number, earlier: number): void {
    this.ring.items[this.slotOf(sample) + link] = earlier < this.oldest ? 0 : sample - earlier;
  }
}
