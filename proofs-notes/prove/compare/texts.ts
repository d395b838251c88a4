// Builds the texts of the comparisons: a palindrome of a chosen size, with other text on both sides.

import { type Mode, partner } from "../../../core/mode.js";
import type { Dice } from "../../../fuzz/cases/families/dice.js";
import { FAMILY_NAMES, familyText } from "../../../fuzz/cases/families/index.js";

function drawText(length: number, mode: Mode, dice: Dice, family = dice.pick(FAMILY_NAMES)): number[] {
  return [...familyText(family, length, mode, dice.below(2 ** 32))];
}

/** The left arm starts at `start`. It is random or from any family, so it may be periodic or hold rivals. */
export function textWithPalindrome(start: number, arm: number, mode: Mode, dice: Dice): number[] {
  const left = drawText(arm, mode, dice, dice.pick(["random", dice.pick(FAMILY_NAMES)]));
  // A base that pairs with nothing stays as it is, and so cuts the palindrome short.
  const right = left.map((symbol) => partner(mode, symbol) || symbol).reverse();
  const middle = drawText(mode === "any" ? dice.below(2) : 0, mode, dice);
  return [
    ...drawText(start, mode, dice),
    ...left,
    ...middle,
    ...right,
    ...drawText(dice.scale(arm), mode, dice),
  ];
}
