// This file draws the cases for `list` with mismatches, a least loop, wobble, threads and very long loops. It also
// makes the sieve and the seeds take turns, and makes hashes collide.

import { type Mode, toSymbols } from "../../core/mode.js";
import { LEAST_EXACT_RUN, MAX_MISMATCHES, MAX_SHORT_LOOP } from "../../scan/list/constants.js";
import { type ListSizes, REAL_SIZES } from "../../scan/list/sizes.js";
import { HUGE_LETTERS, LETTERS, TextBuilder } from "./families/builder.js";
import { Dice } from "./families/dice.js";
import type { ListInput } from "./list.js";

type NearOptions = Omit<ListInput, "kind" | "records">;

/** The oracle tries every loop at every place. */
const MOST_TRIALS = 2 ** 15;
const [C, T] = toSymbols("dna", "CT");

function sometimes<Value>(dice: Dice, oneIn: number, value: Value): Value | undefined {
  return dice.below(oneIn) === 0 ? value : undefined;
}

function drawSizes(threads: number, dice: Dice): ListSizes {
  // Helpers work some dozens of stretches ahead, so a short text reaches them only if a stretch is tiny.
  if (threads > 1)
    return { maxArm: dice.scale(512), intake: dice.scale(8), shortBits: 2, turn: dice.scale(3) };
  const shrunk = { maxArm: dice.scale(512), intake: dice.scale(128), shortBits: dice.below(5) };
  const turn = sometimes(dice, 2, dice.scale(256));
  return {
    ...(dice.below(4) === 0 ? REAL_SIZES : shrunk),
    turn,
    hashMask: sometimes(dice, 4, dice.below(4)),
  };
}

function drawOptions(mode: Mode, dice: Dice): NearOptions {
  const threads = dice.below(6) === 0 ? dice.between(2, 3) : 1;
  const sizes = drawSizes(threads, dice);
  const mismatches = dice.pick([0, 1, 2, dice.scale(8), dice.scale(MAX_MISMATCHES)]);
  const exactRun = dice.pick([dice.scale(8), dice.scale(2 * LEAST_EXACT_RUN)]);
  const wantedArm =
    dice.below(4) === 0 ? dice.scale(20) : (mismatches + 1) * exactRun + dice.below(mismatches + 1);
  const minArm = Math.min(wantedArm, sizes.maxArm);
  const shortLoop = dice.scale(dice.pick([32, 256])) - 1;
  const isLong = minArm > mismatches && dice.below(6) === 0;
  return {
    minArm,
    maxLoop: isLong ? MAX_SHORT_LOOP + dice.scale(2 ** 30) : shortLoop,
    minLoop: dice.below(2) === 0 ? 0 : dice.scale(shortLoop + 1) - 1,
    mismatches,
    wobble: mode === "dna" && dice.below(3) === 0,
    unpaired: mode === "dna" ? undefined : sometimes(dice, 4, dice.pick([0x61, 0x62, ...HUGE_LETTERS])),
    maxSpan: sometimes(dice, 8, dice.scale(1024)),
    threads,
    sizes,
  };
}

/** Builds hairpins and tandem repeats, each with about as many changes as are allowed. */
function nearText(length: number, options: NearOptions, mode: Mode, dice: Dice): Uint32Array {
  const { minArm, minLoop = 0, mismatches = 0 } = options;
  const maxLoop = Math.min(options.maxLoop, length);
  const text = new TextBuilder(length, mode);
  const near = (value: number): number => Math.max(0, value + dice.between(-1, 1));
  while (!text.isFull) {
    if (dice.below(32) === 0) text.spellWith(HUGE_LETTERS);
    const letters = dice.pick([2, 4, 4, LETTERS]);
    const arm = dice.pick([minArm, near(minArm), minArm + dice.scale(64)]);
    const move = dice.below(4);
    if (move < 2) text.noise(arm + dice.below(3), letters, dice);
    if (move === 2) text.noise(dice.scale(8), letters, dice).bounce(dice.scale(16), dice.scale(length));
    if (move === 3) text.noise(dice.scale(8), letters, dice).repeat(dice.scale(32), dice.scale(length));
    const loopStart = text.length;
    const loop = dice.pick([near(minLoop), near(maxLoop), dice.below(maxLoop + 1)]);
    text.noise(loop, letters, dice).mirrorBefore(loopStart, arm);
    // Changes that are evenly spread leave the shortest exact runs.
    const changes = dice.pick([mismatches, near(mismatches)]);
    const isEven = dice.below(2) === 0;
    for (let change = 1; change <= changes; change++)
      text.spoil(isEven ? Math.floor((change * arm) / (changes + 1)) : dice.below(2 * arm + loop + 1));
  }
  return text.text().map((symbol) => (options.wobble && symbol === C && dice.below(4) === 0 ? T : symbol));
}

export function drawNearListInput(seed: number, mode: Mode): ListInput {
  const dice = new Dice(seed);
  const options = drawOptions(mode, dice);
  const { minArm, maxLoop } = options;
  const most = Math.min(1024, Math.max(256, MOST_TRIALS / (maxLoop + 1))) + 2 * Math.min(minArm, 256);
  const records = Array.from({ length: dice.scale(3) }, () =>
    nearText(dice.below(Math.ceil(most)), options, mode, dice),
  );
  return { kind: "list", ...options, records };
}
