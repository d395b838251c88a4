// Computes how well any deterministic algorithm can do on a distribution, if it has few states after the prefix.
// Every way to map prefixes to states is tried, so this tests the conclusion of a fooling argument, not its steps.

import type { Interval } from "./reduction.js";

export interface FoolingInput {
  readonly prefix: string;
  readonly suffix: string;
  readonly allowed: Interval;
}

/** Each partition of `items` things into at most `states` classes, as the class of each thing. */
function* partitions(
  items: number,
  states: number,
  chosen: readonly number[] = [],
): Generator<readonly number[]> {
  if (chosen.length === items) {
    yield chosen;
    return;
  }
  const fresh = Math.max(-1, ...chosen) + 1;
  for (let state = 0; state <= fresh && state < states; state++) {
    yield* partitions(items, states, [...chosen, state]);
  }
}

/** These inputs all get the same answer, and one of the best answers is the least that some input allows. */
function forcedErrors(alike: readonly Interval[]): number {
  const errorsOf = (answer: number) =>
    alike.filter(({ least, most }) => answer < least || answer > most).length;
  return Math.min(...alike.map(({ least }) => errorsOf(least)));
}

/** The fewest trials on which an algorithm with `states` states can err. */
export function fewestErrors(trials: readonly FoolingInput[], states: number): number {
  const prefixes = [...new Set(trials.map(({ prefix }) => prefix))];
  const suffixes = [...new Set(trials.map(({ suffix }) => suffix))];
  const numbered = trials.map(({ prefix, suffix, allowed }) => ({
    prefix: prefixes.indexOf(prefix),
    suffix: suffixes.indexOf(suffix),
    allowed,
  }));
  let fewest = trials.length;
  for (const stateOf of partitions(prefixes.length, states)) {
    const groups: Interval[][] = [];
    for (const { prefix, suffix, allowed } of numbered) {
      const key = suffix * states + stateOf[prefix];
      groups[key] ??= [];
      groups[key].push(allowed);
    }
    fewest = Math.min(
      fewest,
      groups.reduce((errors, alike) => errors + forcedErrors(alike), 0),
    );
  }
  return fewest;
}
