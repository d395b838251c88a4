// This file checks `list` with the window at its real size, using arms on both sides of the cut, and positions on both
// sides of 2^32. Each takes seconds. What comes before the text is a filler with no hit, so the oracle need not read
// it.

import { MODES, type Mode, type Symbols, toSymbols } from "../../../core/mode.js";
import { type Hairpin, hairpins } from "../../../oracle/hairpins.js";
import { MAX_ARM, MAX_SHORT_LOOP } from "../../../scan/list/constants.js";
import { listKernel } from "../../../scan/list/kernel.js";
import { Lister } from "../../../scan/list/lister.js";
import { HUGE_LETTERS, TextBuilder } from "../../cases/families/builder.js";
import { Dice } from "../../cases/families/dice.js";
import { chunksOfText } from "../../cases/list.js";
import type { ListOutcome } from "./check.js";
import { compareRecord } from "./compare.js";

/** `count` symbols, in chunks. */
function* repeating(mode: Mode, unit: string, count: number): Generator<Symbols> {
  const chunk = new Uint8Array(toSymbols(mode, unit.repeat(1 << 15)));
  for (let left = count; left > 0; left -= chunk.length) yield chunk.subarray(0, left);
}

function* shifted(hits: Iterable<Hairpin>, by: number): Generator<Hairpin> {
  for (const hit of hits) yield { ...hit, start: hit.start + by, end: hit.end + by };
}

/** One hairpin with random arms of this length, after `before` other symbols. */
export function checkLongHairpin(
  seed: number,
  arm: number,
  before: number,
  kernel = listKernel(),
): ListOutcome {
  const dice = new Dice(seed);
  const mode = dice.pick(MODES);
  const loop = mode === "even" ? 2 * dice.below(2) : dice.below(4);
  const builder = new TextBuilder(2 * arm + loop + dice.scale(1000) - 1, mode);
  if (dice.below(2)) builder.spellWith(HUGE_LETTERS);
  builder
    .noise(arm + loop, 4, dice)
    .mirrorBefore(arm, arm)
    .noise(Infinity, 4, dice);
  const text = builder.text();
  const query = { mode, minArm: dice.pick([8, 15, Math.max(8, Math.min(arm, MAX_ARM))]), maxLoop: loop };
  function* chunks(): Generator<Symbols> {
    yield* repeating(mode, mode === "dna" ? "N" : "xyz", before);
    yield* chunksOfText(text, dice);
  }
  const violation = compareRecord(new Lister(query, undefined, kernel), {
    chunks: chunks(),
    hits: shifted(hairpins(text, query, MAX_ARM), before),
    symbolAt: (position) => text[position - before],
  });
  return { steps: before + text.length, violation };
}

/** In (AT)^n every centre between two bases has one hit, which reaches the nearer end, whatever the longest loop. */
export function checkLongRun(seed: number, length: number): ListOutcome {
  const dice = new Dice(seed);
  const query = { mode: "dna", minArm: dice.scale(MAX_ARM), maxLoop: dice.scale(MAX_SHORT_LOOP) } as const;
  function* hits(): Generator<Hairpin> {
    for (let centre = query.minArm; centre <= length - query.minArm; centre++) {
      const whole = Math.min(centre, length - centre);
      const arm = Math.min(whole, MAX_ARM);
      yield { start: centre - arm, end: centre + arm, arm, loop: 0, mismatches: 0, isCut: whole > arm };
    }
  }
  const violation = compareRecord(new Lister(query), {
    chunks: repeating("dna", "AT", length),
    hits: hits(),
    symbolAt: (position) => "AT".charCodeAt(position % 2),
  });
  return { steps: length, violation };
}

export function* realCases(seed: number): Generator<[name: string, outcome: ListOutcome]> {
  const dice = new Dice(seed);
  const hairpin = (arm: number, before: number): [string, ListOutcome] => [
    `arms of ${arm} after ${before}`,
    checkLongHairpin(dice.below(2 ** 32), arm, before),
  ];
  for (const arm of [MAX_ARM - 1, MAX_ARM, MAX_ARM + 1]) yield hairpin(arm, dice.below(8 * MAX_ARM));
  for (const mark of [2 ** 31, 2 ** 32]) {
    const arm = 8 + dice.scale(MAX_ARM);
    yield hairpin(arm, mark - dice.below(2 * arm));
  }
  const length = 2 * MAX_ARM + dice.below(MAX_ARM);
  yield [`(AT)^n of ${length}`, checkLongRun(dice.below(2 ** 32), length)];
}
