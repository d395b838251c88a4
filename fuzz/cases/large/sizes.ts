// This file draws sizes of every order of magnitude, and guarantees. It also says how long a stream each engine can
// afford under a guarantee.

import { additive, type Guarantee, multiplicative } from "../../../core/guarantee.js";
import { MAX_SYMBOLS } from "../../../core/limits.js";
import { binaryScheme, landmarkBound, leanestScheme, type Scheme } from "../../../core/scheme.js";
import { BRICK, PLANES } from "../../../scan/realtime/constants.js";
import { planRings } from "../../../scan/realtime/layout.js";
import { Dice } from "../families/dice.js";
import type { FastEngine } from "./input.js";

/**
 * Draws a size from 1 to `most`, with each order of magnitude as likely as any other. A quarter lie at or beside a
 * power of two, and a quarter within 8 bits of `most`, as a fault may need several large values at once.
 */
export function drawSize(dice: Dice, most: number): number {
  const limit = Math.max(1, Math.floor(most));
  const size =
    dice.below(4) === 0
      ? Math.ceil(limit / dice.scale(Math.min(limit, 256))) - dice.below(2)
      : dice.scale(limit);
  const beside = 2 ** Math.round(Math.log2(size)) + dice.pick([-2, -1, 0, 0, 1, 2]);
  return Math.max(1, Math.min(limit, dice.below(4) === 0 ? beside : size));
}

/** Draws most sizes near their bounds, which the highest levels need. */
export class BoldDice extends Dice {
  override scale(most: number): number {
    return this.below(4) === 0 ? super.scale(most) : Math.ceil(most / super.scale(Math.min(most, 16)));
  }
}

/** Levels hold up to 2^16 landmarks (ε = 6·10⁻⁵), and now and then 2^22. Errors go up to 2^41, and bases to 2^12. */
export function drawGuarantee(dice: Dice, engine: FastEngine): Guarantee {
  const kind = dice.below(16);
  if (kind < 4) return additive(drawSize(dice, 2 ** dice.pick([10, 12, 20, 32, 38, 41])) - 1);
  if (kind < 6 && engine === "realtime") return multiplicative(1 + drawSize(dice, 2 ** 12));
  const size = 6 + drawSize(dice, 2 ** (kind === 15 ? 22 : kind < 10 ? 9 : 16));
  return multiplicative(4 / (size - 2));
}

export function ringWords(scheme: Scheme, horizon: number, planes: number): number {
  return planRings(scheme, horizon, planes).reduce((sum, { bytes }) => sum + bytes / 8, 0);
}

/** Returns the longest stream on which `optimized` has under 2^`bits` landmarks, or `realtime` that many words. */
export function affordable(engine: FastEngine, guarantee: Guarantee, bits: number): number {
  const costOf = (symbols: number): number =>
    engine === "optimized"
      ? landmarkBound(binaryScheme(guarantee), symbols)
      : ringWords(leanestScheme(guarantee), symbols, PLANES);
  let symbols = MAX_SYMBOLS;
  while (symbols > BRICK && !(costOf(symbols) <= 2 ** bits)) symbols /= 2;
  return symbols;
}
