// Runs the algorithm of sections 4 and 5, with a switch for each reading and each repair. It keeps the text and
// compares letters, so no fault that it shows can come from a fingerprint.

import { radiiOf } from "../strings.js";
import {
  type DenseDescription,
  type MergeRule,
  merge,
  relevantCentres,
  type SegmentDescription,
  type Version,
} from "./description.js";
import { isLandmark, type Levels, mirror } from "./landmarks.js";
import { PartitionScheme } from "./partition.js";

/** Called when a dense segment is made. Gives, for each later step, the centres to run, left to right. */
export type Simulation = (
  segment: DenseDescription,
  text: string,
  levels: Levels,
  born: number,
) => (now: number) => readonly number[];

export const ORDERS = ["left to right", "right to left"] as const;

export interface Variant extends MergeRule {
  /** As printed, a listed process leaves only by failing. As repaired, it also leaves when its mirror turns negative. */
  readonly leftEnd: Version;
  /** The order within a segment, which the paper leaves open. It decides what a full buffer holds. */
  readonly order: (typeof ORDERS)[number];
  readonly simulation: Simulation;
}

/** Section 4 on its own runs every relevant process at every step. */
const runEveryRelevant: Simulation = (segment) => {
  const centres = relevantCentres(segment);
  return () => centres;
};

export const REPAIRED: Variant = {
  anchor: "repaired",
  refinement: "repaired",
  leftEnd: "repaired",
  bufferSize: 5,
  order: "left to right",
  simulation: runEveryRelevant,
};

export interface MergeEvent {
  readonly now: number;
  readonly halves: readonly SegmentDescription[];
  readonly merged: SegmentDescription;
}

/** Yields, for each step from 1 on, the length of the longest palindrome that is found at that step. */
export function* variantSteps(
  text: string,
  levels: Levels,
  variant: Variant,
  watch?: (merge: MergeEvent) => void,
): Generator<number> {
  const radii = radiiOf(text);
  let suffix = 0;
  const scheme = new PartitionScheme();
  const segments: SegmentDescription[] = [];
  const schedules = new Map<DenseDescription, ReturnType<Simulation>>();

  function mergeLeftmost(size: number, now: number): void {
    const index = segments.findIndex((segment) => segment.size === size);
    const merged = merge(segments[index], segments[index + 1], variant);
    const halves = segments.splice(index, 2, merged);
    if (merged.kind === "dense") schedules.set(merged, variant.simulation(merged, text, levels, now));
    // The watcher gets a copy, because later steps replace the centres.
    watch?.({ now, halves, merged: { ...merged } });
  }

  /** Whether the process succeeds, or undefined if it cannot be run at this step. */
  function runProcess(centre: number, now: number): boolean | undefined {
    const start = mirror(centre, now);
    if (!isLandmark(levels, start, now)) return undefined;
    const succeeds = radii[centre] > now - centre;
    if (succeeds) suffix = Math.max(suffix, now - start);
    return succeeds;
  }

  function runDense(segment: DenseDescription, now: number): void {
    const due = (schedules.get(segment) as ReturnType<Simulation>)(now);
    const successes: number[] = [];
    for (const centre of due) if (runProcess(centre, now)) successes.push(centre);
    if (successes.length === 0) return;
    if (variant.order === "left to right") successes.reverse();
    const buffer = successes.slice(0, variant.bufferSize);
    for (const centre of segment.centres) {
      if (buffer.length < variant.bufferSize && !buffer.includes(centre)) buffer.push(centre);
    }
    segment.centres = buffer;
  }

  for (let now = 1; now <= text.length; now++) {
    suffix = 0;
    segments.push({ kind: "sparse", first: now, size: 1, centres: [now] });
    const size = scheme.step();
    if (size !== undefined) mergeLeftmost(size, now);
    const stays = (centre: number): boolean =>
      runProcess(centre, now) ?? (variant.leftEnd === "printed" || mirror(centre, now) >= 0);
    for (const segment of segments) {
      if (segment.kind === "dense") runDense(segment, now);
      else if (segment.centres.length > 0) segment.centres = segment.centres.filter(stays);
    }
    yield suffix;
  }
}

/** The same as a list, in which index h holds step h. */
export function variantSuffixes(...given: Parameters<typeof variantSteps>): number[] {
  return [0, ...variantSteps(...given)];
}
