// This file finds candidates by looking them up, in time that does not depend on the longest loop.
//
// A seed is a short run of pairs that all match, and every hit has one near its inner end (see seed-shape.ts). Left seeds
// are sampled and hashed. The right seed at each place is looked up among them. From each pair of seeds, the search goes
// inwards to the places where a hit could start.

import type { Matcher } from "../arms/matcher.js";
import { Run } from "../arms/run.js";
import type { FullQuery } from "../options.js";
import type { ListSizes } from "../sizes.js";
import type { Window } from "../text/window.js";
import { CandidateQueue } from "./queue.js";
import { BATCH, RollingHash, randomPoints } from "./rolling-hash.js";
import { NO_SAMPLE, Samples, type Surroundings } from "./samples.js";
import type { Candidate, CandidateSearch } from "./search.js";
import { type SeedShape, seedShapeOf } from "./seed-shape.js";

/** The steps that the seeds take for each place of a text with no candidates. */
export const SEED_STEPS_PER_PLACE = 2;
const STEPS_PER_GROUP = 4;
const STEPS_PER_CANDIDATE = 8;
/** A search stops early after this many steps, so that few candidates wait in the queue. */
const STEPS_PER_SEARCH = 1 << 17;
const BUCKETS_PER_INTAKE = 32;

/** These hold nothing between two searches, so every list shares them. */
const leftHashes = new Int32Array(2 * BATCH);
const rightHashes = new Int32Array(2 * BATCH);

export class Seeds implements CandidateSearch, Surroundings {
  until = 0;
  readonly lag = 0;
  private ownSteps = 0;
  private readonly shape: SeedShape;
  private readonly samples: Samples;
  private readonly queue = new CandidateQueue();
  private readonly leftHash: RollingHash;
  private readonly rightHash: RollingHash;
  private readonly contextHash: RollingHash;
  private readonly hashMask: number;
  private readonly parityMask: number;
  private readonly run: Run;
  /** The longest loop of a seed that can belong to a hit. */
  private readonly reach: number;
  /** The place of the next right seed. */
  private right = 0;
  /** Sample s is the left seed that ends at `origin` + s·stride. */
  private origin = 0;
  /** What `findStarts` found: how many pairs further in than the seed each candidate starts. */
  private readonly depths: Int32Array;

  constructor(
    private readonly window: Window,
    private readonly matcher: Matcher,
    private readonly query: FullQuery,
    private readonly sizes: ListSizes,
  ) {
    this.shape = seedShapeOf(query, sizes);
    const { length, stride, lag, context } = this.shape;
    const points = randomPoints();
    this.leftHash = new RollingHash(window, length, "left", points);
    this.rightHash = new RollingHash(window, length, "right", points);
    this.contextHash = new RollingHash(window, context + lag + 1, "plain", points);
    this.hashMask = sizes.hashMask ?? -1;
    this.parityMask = query.mode === "even" ? 1 : 0;
    this.reach = query.maxLoop + 2 * lag;
    const capacity = Math.floor(Math.max(0, this.reach - query.minLoop) / stride) + 1;
    this.samples = new Samples(capacity, BUCKETS_PER_INTAKE * sizes.intake, this);
    this.run = new Run(matcher, query.mismatches);
    this.depths = new Int32Array(query.mismatches + 1);
  }

  get steps(): number {
    return this.ownSteps + this.samples.steps;
  }

  restart(from: number): void {
    const { length, stride } = this.shape;
    this.until = this.right = from;
    this.queue.size = 0;
    this.samples.clear();
    this.origin = Math.max(length, from - this.reach) - this.samples.end * stride;
    for (const hash of [this.leftHash, this.rightHash, this.contextHash]) hash.forget();
  }

  search(limit: number): void {
    const { samples, right: from } = this;
    const { stride, lag } = this.shape;
    const { minLoop } = this.query;
    const { intake, turn = BATCH } = this.sizes;
    if (samples.oldest > (intake * intake) / 8) this.origin += samples.renumber() * stride;
    // A search that starts within a record first catches up on the samples.
    while (this.leftOf(samples.end) < from - minLoop) {
      const count = this.hashSamplesBefore(from - minLoop);
      for (let index = 0; index < count; index++) this.addSample(index);
    }
    const end = from + Math.min(limit + lag - from, turn, BATCH);
    this.ownSteps += this.rightHash.writeSeries(from, end - from, 1, rightHashes);
    this.hashSamplesBefore(end - minLoop);
    const mostSteps = this.steps + STEPS_PER_SEARCH;
    for (let added = 0; this.right < end && this.steps < mostSteps; this.right++) {
      if (this.leftOf(samples.oldest) < this.right - this.reach) samples.oldest++;
      if (this.leftOf(samples.end) === this.right - minLoop) this.addSample(added++);
      const index = 2 * (this.right - from);
      const latest = samples.find(
        rightHashes[index] & this.hashMask,
        this.keyOf(rightHashes[index + 1], this.right),
      );
      if (latest !== NO_SAMPLE) this.examine(latest);
    }
    this.until = Math.max(this.until, this.right - lag);
  }

  take(candidate: Candidate): boolean {
    return this.queue.take(candidate, this.until);
  }

  hashOf(sample: number): number {
    const { context, lag } = this.shape;
    if (context + lag === 0) return (this.window.at(this.leftOf(sample)) & this.hashMask) + 1;
    this.ownSteps += this.contextHash.moveTo(this.leftOf(sample) - context);
    return (this.contextHash.first & this.hashMask) + 1;
  }

  areEqual(one: number, other: number): boolean {
    const { window } = this;
    const { context, lag } = this.shape;
    const left = this.leftOf(one);
    const shift = this.leftOf(other) - left;
    let at = left - context;
    while (at <= left + lag && window.at(at) === window.at(at + shift)) at++;
    return at > left + lag;
  }

  private leftOf(sample: number): number {
    return this.origin + sample * this.shape.stride;
  }

  /** The first sample that ends at `left` or later. */
  private sampleFrom(left: number): number {
    return Math.ceil((left - this.origin) / this.shape.stride);
  }

  /** In mode `even`, only seeds that are an even distance apart have equal keys. */
  private keyOf(secondHalf: number, place: number): number {
    return 2 * (secondHalf & this.hashMask) + (place & this.parityMask);
  }

  /** Hashes up to a batch of the next samples, and returns how many. */
  private hashSamplesBefore(end: number): number {
    const { length, stride } = this.shape;
    const count = Math.min(BATCH, this.sampleFrom(end) - this.samples.end);
    const start = this.leftOf(this.samples.end) - length;
    if (count > 0) this.ownSteps += this.leftHash.writeSeries(start, count, stride, leftHashes);
    return count;
  }

  private addSample(index: number): void {
    const key = this.keyOf(leftHashes[2 * index + 1], this.leftOf(this.samples.end));
    this.samples.add(leftHashes[2 * index] & this.hashMask, key);
  }

  /** Goes through the samples that have the hash of the right seed. */
  private examine(latest: number): void {
    const { samples, right } = this;
    // Near the record's start, or where the loop is short, more than the surroundings decides what a seed gives.
    const { minArm, minLoop } = this.query;
    const firstTooNear = this.sampleFrom(right - minLoop - 2 * this.shape.lag - 1);
    samples.group(latest, this.sampleFrom(minArm), firstTooNear);
    for (let group = latest; group !== NO_SAMPLE; group = samples.nextGroup(group)) {
      this.ownSteps += STEPS_PER_GROUP;
      const count = this.findStarts(this.leftOf(group));
      if (count > 0) this.enqueue(group, count);
    }
  }

  /** Goes inwards from the seed whose left half ends at `left`, and returns how many `depths` it wrote. */
  private findStarts(left: number): number {
    const { right, matcher } = this;
    const { lag, stride } = this.shape;
    const most = Math.min(Math.floor((right - left - this.query.minLoop) / 2), lag + 1);
    // Going inwards is going outwards with the two sides exchanged.
    let depth = matcher.matching(right, left, Math.min(most, stride));
    // If a whole stride matches, an earlier sample is a seed of the same run.
    if (depth === stride) return 0;
    let count = 0;
    for (let spent = 0; depth <= lag; spent++) {
      if (this.mayStart(left + depth, right - depth)) this.depths[count++] = depth;
      if (depth === most || spent === this.query.mismatches) break;
      depth++;
      depth += matcher.matching(right - depth, left + depth, most - depth);
    }
    return count;
  }

  /** Symbols that are not read yet are taken to match. */
  private mayStart(left: number, right: number): boolean {
    const { run, window } = this;
    const { minArm } = this.query;
    if (left < minArm) return false;
    if (this.shape.context === 0) return true;
    if (!window.pairs(left - 1, right)) return false;
    this.ownSteps += STEPS_PER_GROUP;
    run.restart();
    run.follow(left, right, Math.min(minArm, window.end - right));
    return !run.hasEnded;
  }

  private enqueue(group: number, count: number): void {
    for (let sample = group; sample !== NO_SAMPLE; sample = this.samples.nextInGroup(sample)) {
      for (let index = 0; index < count; index++) {
        const left = this.leftOf(sample) + this.depths[index];
        const right = this.right - this.depths[index];
        if (right >= this.until && right - left <= this.query.maxLoop) this.queue.add(left, right);
        this.ownSteps += STEPS_PER_CANDIDATE;
      }
    }
  }
}
