// This file draws the folds of a folded text. They make its palindromes and periodic runs, of any size and at any
// place.

import type { Mode } from "../../../core/mode.js";
import type { Dice } from "../families/dice.js";
import { durationOf, type Folds } from "../far/folded-text.js";
import { roundUp } from "../far/palindromes.js";
import { drawSize } from "./sizes.js";

const MOST_FOLDS = 200;

/** Gives folds to append, which take at most about `room` halves. */
type Motif = (dice: Dice, room: number, folds: readonly Folds[]) => Folds[];

/** Gives just enough periods for a few dense segments. So the period itself can be huge, while the case stays cheap. */
const barelyDense: Motif = (dice, room) => {
  const count = 128 * dice.between(1, 4) ** 2 + dice.below(128);
  const halves = drawSize(dice, room / count);
  const grid = 2 ** Math.max(0, Math.floor(Math.log2(halves)) - dice.pick([0, 2, 40]));
  return [[halves - (halves % grid), count]];
};

const MOTIFS: readonly Motif[] = [
  (dice, room) => [[drawSize(dice, room), 1]],
  (dice, room) => {
    const halves = drawSize(dice, room / 64);
    return [[halves, drawSize(dice, room / halves)]];
  },
  // A run that takes all the room, for the highest levels.
  (dice, room) => {
    const halves = drawSize(dice, room / 256);
    return [[halves, Math.max(1, Math.floor(room / halves / dice.scale(3)))]];
  },
  // Only a period with a small odd part has blocks that fit into a segment, and so searches for its ends.
  (dice, room) => {
    const halves =
      dice.scale(15) * 2 ** Math.floor(Math.log2(dice.scale(Math.max(1, room / 2 ** 10))) * dice.below(2));
    return [[halves, drawSize(dice, room / halves)]];
  },
  // A rival of nearly the same length as an earlier palindrome.
  (dice, _, folds) => {
    const [halves, count] = folds.length > 1 ? dice.pick(folds.slice(1)) : [2, 1];
    const more = (size: number): number => size + dice.pick([-1, 1, 1]) * dice.scale(Math.max(1, size / 16));
    return [[drawSize(dice, halves), 1], count > 2 ? [halves, more(count)] : [more(halves), 2]];
  },
  // Both ends of a run break alike, so its middle outlives it.
  (dice, _, folds) => {
    const odd = folds.slice(-1).flatMap(([halves, count]): Folds[] => (count % 2 === 1 ? [[halves, 1]] : []));
    return [
      ...odd,
      ...folds.slice(Math.max(dice.below(2), folds.length - dice.between(2, 5)), -1).toReversed(),
    ];
  },
  // A run whose period contains a shorter run.
  (dice, room) => {
    const [inner, outer] = [drawSize(dice, room / 2 ** 12), drawSize(dice, room / 2 ** 8)];
    const period: Folds[] = [
      [outer, 1],
      [inner, 2 * drawSize(dice, 8 + outer / inner / 2) - dice.below(2)],
    ];
    return Array.from({ length: dice.scale(MOST_FOLDS / 3) }, () => period).flat();
  },
];

/** The folds take at most about `symbols` in all, and each motif `longest`. The first fold only sets where they lie. */
export function drawFolds(dice: Dice, mode: Mode, symbols: number, longest: number): Folds[] {
  const valid = ([halves, count]: Folds): Folds => [
    Math.max(2, mode === "any" ? halves : 2 * Math.ceil(halves / 2)),
    count,
  ];
  const folds = [
    valid([drawSize(dice, longest < symbols || dice.below(2) === 0 ? symbols : Math.min(symbols, 1000)), 1]),
  ];
  const mixed = Array.from({ length: dice.between(1, 4) }, () => dice.pick(MOTIFS));
  for (const motif of dice.below(4) === 0 ? [barelyDense] : mixed) {
    const more = motif(dice, Math.min(2 * longest, 2 * symbols - durationOf(folds)), folds).map(valid);
    if (folds.length + more.length <= MOST_FOLDS && durationOf([...folds, ...more]) <= 4 * symbols)
      folds.push(...more);
  }
  if (dice.below(3) > 0) return folds;
  // One centre comes to lie at, or near, a multiple of a power of two.
  const index = dice.below(folds.length);
  const centre = durationOf(folds.slice(0, index)) + folds[index][0] * Math.ceil(folds[index][1] / 2);
  const grid = 2 ** Math.floor(Math.log2(drawSize(dice, symbols / 2)));
  const shift = roundUp(centre, grid) - centre + dice.pick([-2, 0, 2]) * (1 + dice.below(64));
  return folds.with(0, valid([folds[0][0] + shift, 1]));
}
