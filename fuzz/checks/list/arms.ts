// Inferred arms against counted ones. A text seldom gives evenly spaced centres that fall, or arms whose inner ends
// jump about, so here they are asked for directly.

import { Arms } from "../../../scan/list/arms.js";
import { LANES } from "../../../scan/list/constants.js";
import type { Kernel } from "../../../scan/list/kernel.js";
import { Window } from "../../../scan/list/window.js";
import { TextBuilder } from "../../cases/families/builder.js";
import { Dice } from "../../cases/families/dice.js";
import type { Violation } from "../violation.js";

const LENGTH = 128;
const SERIES = 32;

export function checkArms(seed: number, kernel: Kernel): Violation | undefined {
  const dice = new Dice(seed);
  const builder = new TextBuilder(LENGTH, "any").noise(3, 2, dice).bounce(dice.scale(3), LENGTH);
  for (let flaws = dice.scale(6); flaws > 0; flaws--) builder.spoil(dice.below(LENGTH));
  const text = builder.text();
  const window = new Window(kernel.memory.buffer, 2 * LENGTH, LANES);
  window.append(text);
  const arms = new Arms(kernel, window, false, dice.below(3));
  for (let series = 0; series < SERIES; series++) {
    const shift = dice.between(-12, 12);
    for (let turn = 0, sum = dice.between(LENGTH / 2, 1.5 * LENGTH); turn < 4; turn++, sum += shift) {
      const left = Math.max(0, (sum >> 1) - dice.scale(12) + 1);
      const right = sum - left;
      const most = Math.max(0, Math.min(left, LENGTH - right));
      let counted = 0;
      while (counted < most && text[left - 1 - counted] === text[right + counted]) counted++;
      const arm = arms.measure(LANES + left, LANES + right, 0, most);
      if (arm !== counted) {
        return {
          step: right,
          engine: "list",
          rule: "arms",
          expected: `an arm of ${counted}`,
          found: `${arm}`,
        };
      }
      arms.remember(LANES + left, LANES + right, arm);
    }
  }
  return undefined;
}
