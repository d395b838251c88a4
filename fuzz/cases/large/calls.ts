// This file draws calls to the parts of `optimized`, with operands of every size that a stream can bring about.

import { MAX_SYMBOLS } from "../../../core/limits.js";
import { PRIME } from "../../../optimized/fingerprints.js";
import type { Dice } from "../families/dice.js";
import type { Instruction } from "../fields.js";
import type { CallsInput } from "./input.js";
import { drawSize } from "./sizes.js";

const ROUNDS = 32;
const MOST = 2 * MAX_SYMBOLS;
/** Euclid's algorithm takes longest on numbers in this ratio. */
const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** Every rank that a dense segment can have. */
const LEVELS = Array.from({ length: 36 }, (_, index): Instruction => ["levels", 3 + index]);

function arithmetic(dice: Dice): Instruction[] {
  const size = (most = MOST): number => drawSize(dice, most);
  const signed = (most: number): number => dice.pick([-1, 1]) * size(most);
  const power = 2 ** dice.between(1, 40);
  const odd = 2 * Math.floor(dice.pick([size(), GOLDEN * power + size(8)]) / 2) + 1;
  let [small, large] = [1, 1].fill(dice.pick([1, size(2 ** 20)]));
  for (const most = size(); small + large <= most; ) [small, large] = [large, small + large];
  const modulus = dice.pick([PRIME, power]);
  return [
    ["gcd", large, small],
    ["gcd", odd, power],
    ["gcd", size(), size()],
    ["inverseMod", odd, power],
    ["mod", signed(MOST), power],
    ["mulAdd", signed(modulus / 2), signed(modulus / 2), signed(modulus / 2), modulus],
    ["run", size(2 ** 14), size(2 ** 24) - 1, size(2 ** 24) - 1, size(2 ** 24) - 1],
    ["trailingZeros", power * size(MOST / power)],
  ];
}

export function drawCalls(dice: Dice, allowance: number): CallsInput {
  // The count lies just past a power of two, and so does the size of a ring with one slot for each position.
  const positions = Math.min(allowance, 2 ** dice.pick([12, 16, 17, 18, 20, 20]) + dice.scale(2 ** 12));
  const calls = Array.from({ length: ROUNDS }, () => arithmetic(dice)).flat();
  const size = 11 + drawSize(dice, positions / 4);
  return {
    kind: "calls",
    calls: [...calls, ...LEVELS, ["landmarks", size, dice.pick([0, 0, dice.below(8), 64]), positions]],
  };
}
