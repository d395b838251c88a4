// This file hashes the stretches of one length that start at a series of places. The hash is a polynomial, evaluated at
// two random points modulo a prime, so no text is bad for it: not a tandem repeat, and not the Thue–Morse word, which
// defeats every power of two as a modulus. A collision costs only time, so the points are never reported.

import { PRIME, raiseResidue, reduce } from "../../base/field.js";
import type { Window } from "../text/window.js";

/** The most hashes that one call makes. */
export const BATCH = 256;

export type Points = readonly [number, number];

export function randomPoints(): Points {
  const draw = (): number => 1 + Math.floor(Math.random() * (PRIME - 1));
  return [draw(), draw()];
}

/** A left arm is read backwards, by its partners. So it has the same hash as a right arm that matches it. */
type Side = "left" | "right" | "plain";

/** A step makes a hash into hash·a + entering·b − leaving·c. These are a, b and c. */
function weightsOf(point: number, length: number, side: Side): number[] {
  if (side !== "right") return [point, 1, raiseResidue(point, length)];
  const inverse = raiseResidue(point, PRIME - 2);
  return [inverse, raiseResidue(point, length - 1), inverse];
}

/** The letters that enter and leave in one batch, and the two halves of the hash after each. Every hash shares them. */
const entering = new Int32Array(BATCH);
const leaving = new Int32Array(BATCH);
const rolled = new Int32Array(2 * BATCH);

export class RollingHash {
  /** The two halves of the latest hash, of 24 bits each. */
  first = 0;
  second = 0;
  private start = -1;
  private readonly weights: Float64Array;

  constructor(
    private readonly window: Window,
    private readonly length: number,
    private readonly side: Side,
    points: Points,
  ) {
    this.weights = Float64Array.from(points.flatMap((point) => weightsOf(point, length, side)));
  }

  /** Slides to the stretch from `start`, or hashes it afresh where that is less work. Returns the symbols it took. */
  moveTo(start: number): number {
    const { length } = this;
    const distance = start - this.start;
    const isNear = distance >= 0 && distance < length && this.start >= this.window.oldest;
    const count = isNear ? distance : length;
    const end = start + length;
    if (!isNear) this.first = this.second = 0;
    for (let at = end - count; at < end; at += BATCH) this.roll(at, Math.min(BATCH, end - at), isNear);
    this.start = start;
    return count;
  }

  /** Writes both halves of `count` hashes, of the stretches from `start` on at every `stride`. Returns the work. */
  writeSeries(start: number, count: number, stride: number, target: Int32Array): number {
    let work = 0;
    for (let index = 0; index < (stride === 1 ? 1 : count); index++) {
      work += this.moveTo(start + index * stride);
      target[2 * index] = this.first;
      target[2 * index + 1] = this.second;
    }
    if (stride > 1) return work;
    this.roll(start + this.length, count - 1, true);
    this.start += count - 1;
    for (let at = 0; at < 2 * (count - 1); at++) target[at + 2] = rolled[at];
    return work + count - 1;
  }

  forget(): void {
    this.start = -1;
  }

  /** Takes in `count` symbols from the position `from` on. */
  private roll(from: number, count: number, isSliding: boolean): void {
    const { weights } = this;
    this.spell(from, count, entering);
    if (isSliding) this.spell(from - this.length, count, leaving);
    else leaving.fill(0, 0, count);
    let { first, second } = this;
    for (let at = 0; at < count; at++) {
      first = reduce(first * weights[0] + (entering[at] * weights[1] - leaving[at] * weights[2]));
      second = reduce(second * weights[3] + (entering[at] * weights[4] - leaving[at] * weights[5]));
      rolled[2 * at] = first;
      rolled[2 * at + 1] = second;
    }
    this.first = first;
    this.second = second;
  }

  private spell(from: number, count: number, letters: Int32Array): void {
    const { window, side } = this;
    const { pairing } = window;
    window.read(from, count, letters);
    if (side === "plain" || (side === "right" && !pairing.wobble)) return;
    if (side === "left") for (let at = 0; at < count; at++) letters[at] = pairing.leftLetter(letters[at]);
    else for (let at = 0; at < count; at++) letters[at] = pairing.rightLetter(letters[at]);
  }
}
