// Searches the texts b^j a^k b^j for the earliest step at which the printed algorithm is wrong on every reading.

import { nest, range } from "../search.js";
import { type Variant, variantSuffixes } from "./algorithm.js";
import { answers, trueLengths } from "./basic.js";
import { additiveLevels } from "./landmarks.js";
import { wrapped } from "./witnesses.js";

export interface SearchBounds {
  /** The values of L, of j and of k that are tried. */
  readonly tops: readonly number[];
  readonly wraps: readonly number[];
  readonly runs: readonly number[];
  /** No text is read beyond this step. */
  readonly lastStep: number;
}

/** How far the erratum's search went. L = 2 comes first, because its witnesses shorten the rest of the search. */
export const SEARCHED: SearchBounds = {
  tops: [2, 0, 1, 3],
  wraps: [...range(0, 64)],
  runs: [...range(2, 479, 2)],
  lastStep: 479,
};

export interface WrappedWitness {
  readonly top: number;
  readonly wrap: number;
  readonly run: number;
  readonly step: number;
}

/** The first step at which every variant's answer is short by more than 2^L in radius. */
function firstStepWrongOnAll(text: string, top: number, variants: readonly Variant[]): number | undefined {
  const truth = trueLengths(text);
  let steps = [...range(1, text.length)];
  for (const variant of variants) {
    const found = answers(variantSuffixes(text, additiveLevels(top), variant));
    steps = steps.filter((step) => truth[step] - found[step] > 2 << top);
    if (steps.length === 0) break;
  }
  return steps[0];
}

/** Of the texts that go wrong at the earliest step, this gives the first in the order of the bounds. */
export function earliestWitness(
  variants: readonly Variant[],
  bounds: SearchBounds,
): WrappedWitness | undefined {
  let earliest: WrappedWitness | undefined;
  for (const [top, [wrap, run]] of nest(bounds.tops, () => nest(bounds.wraps, () => bounds.runs))) {
    const lastStep = earliest ? earliest.step - 1 : bounds.lastStep;
    const step = firstStepWrongOnAll(wrapped(wrap, run).slice(0, lastStep), top, variants);
    if (step !== undefined) earliest = { top, wrap, run, step };
  }
  return earliest;
}
