// This file gives the invariants the truth about a text that is written out, from Manacher's algorithm.
// Positions are those of the even stream: it has even palindromes only, and in mode `any` each symbol twice.

import type { EngineSettings } from "../../../core/engine.js";
import { partner, type Symbols } from "../../../core/mode.js";
import type { Scheme } from "../../../core/scheme.js";
import { drawPoints } from "../../../core/seed.js";
import { type Span, span } from "../../../core/span.js";
import type { StoredDense } from "../../../optimized/state/value.js";
import type { Oracle } from "../../../oracle/manacher.js";
import type { Extent } from "./extents.js";
import { LandmarkCursor } from "./landmarks.js";
import type { Truth } from "./moments.js";
import { FIVE, MODULUS, POINTS } from "./paper.js";
import { SlowVersion } from "./slow-version.js";

export class TextTruth implements Truth {
  readonly scheme: Scheme;
  readonly checkedPerLevel = Infinity;
  readonly slowVersion: SlowVersion;
  private readonly length: number;
  /** For each centre, the last step at which it is alive. */
  private readonly lastAlive: Int32Array;
  /** 1 if each symbol counts twice, else 0. */
  private readonly doubling: number;
  /** The run last measured for each period: neighbouring segments ask for the same one. */
  private readonly runs = new Map<number, Span>();
  private readonly landmarks: LandmarkCursor;

  constructor(
    private readonly text: Symbols,
    private readonly settings: EngineSettings,
    { lengths }: Oracle,
  ) {
    const { mode, scheme } = settings;
    this.doubling = mode === "any" ? 1 : 0;
    this.length = text.length << this.doubling;
    this.scheme = { ...scheme, top: scheme.top + this.doubling };
    this.lastAlive = new Int32Array(this.length + 1);
    for (let centre = 0; centre <= this.length; centre++) {
      this.lastAlive[centre] = centre + (mode === "any" ? lengths[centre] : lengths[2 * centre] / 2);
    }
    this.landmarks = new LandmarkCursor(this.scheme);
    this.slowVersion = new SlowVersion(this);
  }

  isAlive(centre: number, now: number): boolean {
    return now <= this.lastAlive[centre];
  }

  liveCentres({ start, size }: Extent, now: number): number[] {
    const centres: number[] = [];
    for (let centre = start; centre < start + size; centre++)
      if (this.isAlive(centre, now)) centres.push(centre);
    return centres;
  }

  firstSuccesses({ start, size }: Extent, now: number): number[] {
    const centres: number[] = [];
    let mirror = this.landmarks.first(Math.max(0, 2 * start - now), now);
    for (
      ;
      mirror + now < 2 * (start + size) && centres.length < FIVE;
      mirror = this.landmarks.after(mirror)
    ) {
      const sum = mirror + now;
      if (sum % 2 === 0 && this.isAlive(sum / 2, now)) centres.push(sum / 2);
    }
    return centres;
  }

  periodicRun({ start, size, period }: StoredDense, centre: number): Span | undefined {
    const run = this.runAround(start, period);
    return run.end >= start + size && this.isAlive(centre, centre + period / 2) ? run : undefined;
  }

  /** One pass over the text for each point, in BigInt, so that it shares no arithmetic with the engine. */
  residues(positions: readonly number[]): Float64Array {
    const prime = BigInt(MODULUS);
    const residues = new Float64Array(3 * POINTS * positions.length);
    const inOrder = [...positions.entries()].sort(([, one], [, other]) => one - other);
    drawPoints(this.settings, prime, POINTS).forEach((point, pointIndex) => {
      let [length, forward, backward, power] = [0, 0n, 0n, point];
      for (const [index, position] of inOrder) {
        for (; length < position; length++) {
          const symbol = this.at(length);
          forward += BigInt(symbol) * power;
          backward = (backward * point + BigInt(partner(this.settings.mode, symbol))) % prime;
          power = (power * point) % prime;
        }
        const offset = 3 * (POINTS * index + pointIndex);
        residues[offset] = Number(forward % prime);
        residues[offset + 1] = Number(backward);
        residues[offset + 2] = Number(power);
      }
    });
    return residues;
  }

  /** The longest stretch of the whole text that has the period and covers one period from `start`. */
  private runAround(start: number, period: number): Span {
    const known = this.runs.get(period);
    if (known && known.start <= start && start + period <= known.end) return known;
    let [left, right] = [start, start + period];
    while (left > 0 && this.at(left - 1) === this.at(left - 1 + period)) left--;
    while (right < this.length && this.at(right) === this.at(right - period)) right++;
    const run = span(left, right);
    this.runs.set(period, run);
    return run;
  }

  private at(position: number): number {
    return this.text[position >> this.doubling];
  }
}
