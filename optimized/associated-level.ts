// This file tests the centres of a dense segment against the landmarks of one level, in O(1) time for each step
// (section 5).
//
// A centre is due when its mirror, where its palindrome would start, is a landmark. Very many can be due at once. But
// they are evenly spaced, and those left of the middle of the segment's periodic run all fail, so it is enough to
// test the first few from that middle on.

import { gcd, inverseMod, mod, mulAdd, powerOfTwo } from "./arithmetic.js";
import type { SuccessBuffer } from "./buffer.js";
import { BUFFER_SIZE, SLACK } from "./constants.js";
import { PeriodicRun } from "./periodic-run.js";
import { testedLengths } from "./schedule.js";
import type { Sketch } from "./sketch.js";

export const LEVEL_WORDS = 10;

/** What a level needs to know of its segment. Each live centre is anchor + α·period/2 for a whole number α ≥ 0. */
interface DenseDescription {
  readonly start: number;
  readonly size: number;
  readonly anchor: number;
  readonly period: number;
  readonly buffer: SuccessBuffer;
}

export class AssociatedLevel {
  /** The least common multiple of 2^level and the period. The centres that are due lie half a block apart. */
  readonly block: number;
  /** There is no run when the block is over half the segment, since at most 4 centres are then due. */
  readonly run: PeriodicRun | undefined;
  /** This level serves the palindromes whose length is in [shortest, reach), as no lower one holds their start. */
  private readonly shortest: number;
  private readonly reach: number;
  private readonly sharedFactor: number;
  private readonly modulus: number;
  private readonly inverse: number;

  constructor(
    private readonly segment: DenseDescription,
    readonly level: number,
    sketch: Sketch,
  ) {
    const { period } = segment;
    const gap = powerOfTwo(level);
    this.shortest = level === 0 ? 0 : sketch.landmarks.reach(level - 1);
    this.reach = sketch.landmarks.reach(level);
    this.sharedFactor = gcd(period, gap, sketch.meter);
    this.modulus = gap / this.sharedFactor;
    this.inverse = inverseMod(period / this.sharedFactor, this.modulus, sketch.meter);
    // This can pass 2^53 and be rounded, but only when it is so much larger than the segment that at most one centre
    // is due.
    this.block = period * this.modulus;
    if (2 * this.block <= segment.size) this.run = new PeriodicRun(segment.start, this.block, level, sketch);
  }

  /** Has the same effect as testing every due centre, because it tests the 5 leftmost that succeed. */
  simulate(sketch: Sketch): void {
    const { segment, run, modulus } = this;
    const { now } = sketch;
    sketch.meter.ops++;
    run?.follow(sketch);

    // Equation (1): the centre anchor + α·period/2 is due when α·period ≡ now − 2·anchor (mod 2^level).
    const target = (now - 2 * segment.anchor) / this.sharedFactor;
    if (!Number.isInteger(target)) return;
    const alpha = mod(mulAdd(mod(target, modulus), this.inverse, 0, modulus), modulus);
    const firstDue = segment.anchor + (alpha * segment.period) / 2;

    const oldestMirror = Math.max(0, now + 1 - this.reach);
    const from = Math.max(firstDue, (oldestMirror + now) / 2, run?.firstHopefulCentre ?? 0);
    const last = Math.min(segment.start + segment.size - 1, now - this.shortest / 2);

    // By equation (2), the other due centres follow half a block apart.
    const spacing = this.block / 2;
    let centre = firstDue + Math.ceil((from - firstDue) / spacing) * spacing;
    for (let tried = 0; tried < BUFFER_SIZE + SLACK && centre <= last; tried++, centre += spacing) {
      if (sketch.runProcess(centre)) segment.buffer.add(centre, sketch.meter);
    }
  }
}

/** The levels that can be the lowest to hold the mirror of one of the segment's centres (Lemma 5.1, repaired). */
export function associatedLevels(segment: DenseDescription, sketch: Sketch): AssociatedLevel[] {
  const { shortest, longest } = testedLengths(segment.size);
  const levels: AssociatedLevel[] = [];
  for (let level = 0; ; level++) {
    sketch.meter.ops++;
    const reach = sketch.landmarks.reach(level);
    if (reach > shortest) levels.push(new AssociatedLevel(segment, level, sketch));
    if (reach > longest) break;
  }
  return levels;
}
