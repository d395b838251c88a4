// Walks short enough to be written out, and so to be held to Manacher's algorithm.

import { additive, multiplicative } from "../../../../core/guarantee.js";
import { MODES } from "../../../../core/mode.js";
import { Dice } from "../../families/dice.js";
import { plainLine, Walk } from "../walk.js";

const GUARANTEES = [...[1, 0.3, 0.1, 0.02, 2, 9].map(multiplicative), ...[0, 6, 30, 600].map(additive)];

export function shortWalk(seed, mostHalves = 12, mostCount = 80) {
  const dice = new Dice(seed);
  const mode = dice.pick(MODES);
  const halves = () => (mode === "any" ? 1 + dice.scale(mostHalves) : 2 * dice.scale(mostHalves));
  const some = Array.from({ length: dice.below(6) }, () => [halves(), dice.scale(mostCount)]);
  const legs = dice.below(2) === 0 ? some : [...some, ...some.slice(dice.below(3)).toReversed()];
  const walk = new Walk({ mode, line: plainLine(mode), legs });
  const length = Math.ceil(walk.zigzags.at(-1).time / 2) + 30;
  return {
    walk,
    mode,
    legs,
    length,
    text: walk.symbols(0, length),
    guarantee: dice.pick(GUARANTEES),
    seed,
    dice,
  };
}
