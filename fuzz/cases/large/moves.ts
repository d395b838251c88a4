// The text of a long program.

import { MAX_CODE_POINT, type Mode } from "../../../core/mode.js";
import { LETTERS, TextBuilder } from "../families/builder.js";
import { Dice } from "../families/dice.js";
import { type Instruction, lengthOfMoves } from "./program.js";

const MOVES: Record<string, (text: TextBuilder, ...operands: number[]) => void> = {
  /** Random symbols, from the `letters` code points that start at `lowest`; in dna mode, from ATCGN. */
  noise(text, count, lowest, letters, seed) {
    const dice = new Dice(seed);
    if (text.mode === "dna") text.noise(count, Math.min(letters, LETTERS), dice);
    else
      for (let left = count; left > 0; left--)
        text.symbol(Math.min(lowest + dice.below(letters), MAX_CODE_POINT));
  },
  /** The mirror image of what comes before the last `skipped` symbols. */
  mirror: (text, count, skipped) => text.mirrorBefore(text.length - skipped, count),
  repeat: (text, count, period) => text.repeat(period, count),
  spoil: (text, distance) => text.spoil(distance),
  /** Flips one bit of the symbol that is `distance` before the last, unless it is a base or would be no code point. */
  twist(text, distance, bit) {
    const [symbols, at] = [text.text(), text.length - 1 - distance];
    if (text.mode !== "dna" && at >= 0 && (symbols[at] ^ (1 << bit)) <= MAX_CODE_POINT)
      symbols[at] ^= 1 << bit;
  },
};

export function textOfMoves(moves: readonly Instruction[], mode: Mode): Uint32Array {
  const text = new TextBuilder(lengthOfMoves(moves), mode);
  for (const [name, ...operands] of moves) MOVES[name](text, ...operands);
  return text.text();
}
