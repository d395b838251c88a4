// This file restates the constants and definitions of the algorithm for the invariants. Nothing here is imported from
// an engine, so that a fault in one of the engine's constants cannot hide. Positions are those of the even stream.

import type { Scheme } from "../../../core/scheme.js";

/** The size of a buffer, and the fewest witnesses that make a dense description. */
export const FIVE = 5;
/** On each of its levels, a dense segment tests five centres and two that may lie left of its run's middle. */
export const TESTS_PER_LEVEL = FIVE + 2;
const GHOSTS_PER_LANDMARK = 4;

/** The modulus of the fingerprints of `optimized`, and how many points they are taken at. */
export const MODULUS = 2 ** 50 - 27;
export const POINTS = 3;

export function gcd(a: number, b: number): number {
  return b === 0 ? a : gcd(b, a % b);
}

/** The period that Lemma 4.4 draws from some live centres. */
export function witnessedPeriod(witnesses: readonly number[]): number {
  return witnesses.reduce((period, centre) => gcd(period, 2 * Math.abs(centre - witnesses[0])), 0);
}

/** Puts a centre that has just succeeded at the front of a buffer (Lemma 4.5). */
export function moveToFront(buffer: number[], centre: number): void {
  const found = buffer.indexOf(centre);
  for (let at = found < 0 ? Math.min(buffer.length, FIVE - 1) : found; at > 0; at--)
    buffer[at] = buffer[at - 1];
  buffer[0] = centre;
}

const GAPS = Array.from({ length: 64 }, (_, level) => 2 ** level);

/** The distance between the landmarks of a level. */
export function gapOf(level: number): number {
  return GAPS[level];
}

/** A level holds a multiple of its gap as a landmark while that is less than this far back. */
export function levelReach({ size, top }: Scheme, level: number): number {
  return level >= top ? Infinity : size * gapOf(level);
}

/** The lowest level that reaches further back than `distance`. */
export function levelFor(scheme: Scheme, distance: number): number {
  let level = 0;
  while (levelReach(scheme, level) <= distance) level++;
  return level;
}

/** No multiple of the level's gap from here on has been dropped. */
export function oldestGhost(scheme: Scheme, level: number, now: number): number {
  return Math.max(0, now + 1 - GHOSTS_PER_LANDMARK * levelReach(scheme, level));
}

/** The highest level whose gap divides a position holds it longest. */
function isHeld(scheme: Scheme, position: number, now: number, times: number): boolean {
  if (!(Number.isInteger(position) && position > 0 && position <= now)) return position === 0;
  const isHigh = (position | 0) === 0;
  const word = isHigh ? position / 2 ** 32 : position;
  const level = (isHigh ? 63 : 31) - Math.clz32(word & -word);
  return now - position < times * levelReach(scheme, level);
}

export function isLandmark(scheme: Scheme, position: number, now: number): boolean {
  return isHeld(scheme, position, now, 1);
}

export function isLandmarkOrGhost(scheme: Scheme, position: number, now: number): boolean {
  return isHeld(scheme, position, now, GHOSTS_PER_LANDMARK);
}
