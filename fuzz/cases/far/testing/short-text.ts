// This file draws folded texts that are short enough to be written out, and so to be held to Manacher's algorithm.

import { additive, multiplicative } from "../../../../core/guarantee.js";
import { MODES } from "../../../../core/mode.js";
import { Dice } from "../../families/dice.js";
import { FoldedText, plainLine } from "../folded-text.js";

const GUARANTEES = [...[1, 0.3, 0.1, 0.02, 2, 9].map(multiplicative), ...[0, 6, 30, 600].map(additive)];

export function shortFoldedText(seed, mostHalves = 12, mostCount = 80) {
  const dice = new Dice(seed);
  const mode = dice.pick(MODES);
  const halves = () => (mode === "any" ? 1 + dice.scale(mostHalves) : 2 * dice.scale(mostHalves));
  const some = Array.from({ length: dice.below(6) }, () => [halves(), dice.scale(mostCount)]);
  const folds = dice.below(2) === 0 ? some : [...some, ...some.slice(dice.below(3)).toReversed()];
  const folded = new FoldedText({ mode, line: plainLine(mode), folds });
  const length = Math.ceil(folded.zigzags.at(-1).time / 2) + 30;
  return {
    folded,
    mode,
    folds,
    length,
    text: folded.symbols(0, length),
    guarantee: dice.pick(GUARANTEES),
    seed,
    dice,
  };
}
