// Draws the legs of a walk: its palindromes and periodic runs, of any size and at any place.

import type { Mode } from "../../../../core/mode.js";
import type { Dice } from "../../families/dice.js";
import { roundUp } from "../../far/fans.js";
import { durationOf, type Legs } from "../../far/walk.js";
import { drawSize } from "./sizes.js";

const MOST_LEGS = 200;

/** Gives legs to append, of about `room` halves at most. */
type Motif = (dice: Dice, room: number, legs: readonly Legs[]) => Legs[];

/** Just enough periods for a few dense segments, so that the period itself can be huge, and the case is cheap. */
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
  (dice, _, legs) => {
    const [halves, count] = legs.length > 1 ? dice.pick(legs.slice(1)) : [2, 1];
    const more = (size: number): number => size + dice.pick([-1, 1, 1]) * dice.scale(Math.max(1, size / 16));
    return [[drawSize(dice, halves), 1], count > 2 ? [halves, more(count)] : [more(halves), 2]];
  },
  // Both ends of a run break alike, so its middle outlives it.
  (dice, _, legs) => {
    const odd = legs.slice(-1).flatMap(([halves, count]): Legs[] => (count % 2 === 1 ? [[halves, 1]] : []));
    return [
      ...odd,
      ...legs.slice(Math.max(dice.below(2), legs.length - dice.between(2, 5)), -1).toReversed(),
    ];
  },
  // Periods in periods.
  (dice, room) => {
    const [inner, outer] = [drawSize(dice, room / 2 ** 12), drawSize(dice, room / 2 ** 8)];
    const group: Legs[] = [
      [outer, 1],
      [inner, 2 * drawSize(dice, 8 + outer / inner / 2) - dice.below(2)],
    ];
    return Array.from({ length: dice.scale(MOST_LEGS / 3) }, () => group).flat();
  },
];

/** All legs take about `symbols`, and each motif `longest`, at most. The first leg only sets where they lie. */
export function drawLegs(dice: Dice, mode: Mode, symbols: number, longest: number): Legs[] {
  const valid = ([halves, count]: Legs): Legs => [
    Math.max(2, mode === "any" ? halves : 2 * Math.ceil(halves / 2)),
    count,
  ];
  const legs = [
    valid([drawSize(dice, longest < symbols || dice.below(2) === 0 ? symbols : Math.min(symbols, 1000)), 1]),
  ];
  const mixed = Array.from({ length: dice.between(1, 4) }, () => dice.pick(MOTIFS));
  for (const motif of dice.below(4) === 0 ? [barelyDense] : mixed) {
    const more = motif(dice, Math.min(2 * longest, 2 * symbols - durationOf(legs)), legs).map(valid);
    if (legs.length + more.length <= MOST_LEGS && durationOf([...legs, ...more]) <= 4 * symbols)
      legs.push(...more);
  }
  if (dice.below(3) > 0) return legs;
  // One centre comes to lie at, or near, a multiple of a power of two.
  const index = dice.below(legs.length);
  const centre = durationOf(legs.slice(0, index)) + legs[index][0] * Math.ceil(legs[index][1] / 2);
  const grid = 2 ** Math.floor(Math.log2(drawSize(dice, symbols / 2)));
  const shift = roundUp(centre, grid) - centre + dice.pick([-2, 0, 2]) * (1 + dice.below(64));
  return legs.with(0, valid([legs[0][0] + shift, 1]));
}
