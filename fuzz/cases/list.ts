// This file draws the cases for `list`. Every size is log-uniform, and the window is usually made small, so that a
// text of a few hundred symbols goes round the ring, climbs the levels and has hits that are cut.
//
// Version 2 of the saved format holds only the seed of such a case. So `drawListInput` must go on drawing the same
// input from a seed, and takes no constant from scan/. Anything new belongs in a further source of cases.

import { MAX_SYMBOLS } from "../../core/limits.js";
import { MAX_CODE_POINT, type Mode, type Symbols } from "../../core/mode.js";
import { MAX_MISMATCHES, MAX_SHORT_LOOP, MAX_THREADS } from "../../scan/list/constants.js";
import type { Query } from "../../scan/list/options.js";
import type { ListSizes } from "../../scan/list/sizes.js";
import { HUGE_LETTERS, LETTERS, TextBuilder } from "./families/builder.js";
import { Dice } from "./families/dice.js";
import { FAMILY_NAMES, familyText } from "./families/index.js";
import { type AllowedRange, type Fields, readBoolean, readList, readNumber, readText } from "./fields.js";

export interface ListInput extends Omit<Query, "mode"> {
  readonly kind: "list";
  readonly maxSpan?: number;
  readonly sizes: ListSizes;
  readonly records: readonly Uint32Array[];
}

/** The oracle tries every loop at every place. */
const MOST_TRIALS = 2 ** 17;
/** These lie past the sizes at which the kernel changes its method. */
const MOST_SYMBOLS = 3 * 4096;
const MOST_LOOP = 2048;
const REAL_SIZES: ListSizes = { maxArm: 2 ** 23, intake: 2 ** 16, shortBits: 6 };
/** Letters that are equal in their low 4 bits, or that need just two bytes. */
const ALPHABETS = [HUGE_LETTERS, Uint32Array.of(0x61, 0x161, 0x71, 0x100, 0xe1)];

/** Builds arms and loops that are just shorter and just longer than those asked for, among runs and noise. */
function hairpinText(
  length: number,
  { minArm, maxLoop, sizes }: Omit<ListInput, "kind" | "records">,
  mode: Mode,
  dice: Dice,
): Uint32Array {
  const text = new TextBuilder(length, mode);
  const near = (value: number): number => Math.max(0, value + dice.between(-1, 1));
  while (!text.isFull) {
    if (dice.below(32) === 0) text.spellWith(dice.pick(ALPHABETS));
    const letters = dice.pick([2, 4, 4, LETTERS]);
    const arm = dice.pick([minArm, near(minArm), dice.scale(length), near(sizes.maxArm) % length]);
    const loop = dice.pick([0, maxLoop, near(maxLoop), dice.below(maxLoop + 1)]);
    const move = dice.below(4);
    if (move < 2) text.noise(arm + dice.below(3), letters, dice);
    if (move === 2) text.noise(dice.scale(8), letters, dice).bounce(dice.scale(64), dice.scale(length));
    if (move === 3) text.repeat(dice.scale(length), dice.scale(length)).spoil(dice.scale(length));
    const loopStart = text.length;
    text.noise(loop, letters, dice).mirrorBefore(loopStart, arm);
  }
  return text.text();
}

export function drawListInput(seed: number, mode: Mode): ListInput {
  const dice = new Dice(seed);
  const shrunk = { maxArm: dice.scale(512), intake: dice.scale(512), shortBits: dice.below(5) };
  const sizes = dice.below(4) === 0 ? REAL_SIZES : shrunk;
  const minArm = Math.min(
    dice.pick([dice.between(1, 18), dice.between(1, 18), dice.scale(256), shrunk.maxArm]),
    sizes.maxArm,
  );
  const maxLoop = dice.scale(dice.below(2) ? 32 : MOST_LOOP) - 1;
  const options = { minArm, maxLoop, sizes };
  const most = Math.min(MOST_SYMBOLS, Math.max(MOST_TRIALS / (maxLoop + 1), maxLoop + 2 * minArm));
  const records = Array.from({ length: dice.scale(4) }, () => {
    const length = Math.max(dice.scale(most), dice.scale(most)) - 1;
    if (dice.below(3) > 0) return hairpinText(length, options, mode, dice);
    return familyText(dice.pick(FAMILY_NAMES), length, mode, dice.below(2 ** 32));
  });
  return { kind: "list", ...options, records };
}

function readOptional(fields: Fields, name: string, range: AllowedRange): number | undefined {
  return fields[name] === undefined ? undefined : readNumber(name, fields[name], range);
}

export function readListInput(fields: Fields, mode: Mode): ListInput {
  const given: Fields = Object(fields.sizes);
  const sizes = {
    maxArm: readNumber("maxArm", given.maxArm, [1, REAL_SIZES.maxArm]),
    intake: readNumber("intake", given.intake, [1, REAL_SIZES.intake]),
    shortBits: readNumber("shortBits", given.shortBits, [0, REAL_SIZES.shortBits]),
    ...("turn" in given && { turn: readOptional(given, "turn", [1, REAL_SIZES.intake]) }),
    ...("hashMask" in given && { hashMask: readOptional(given, "hashMask", [0, 2 ** 24]) }),
  };
  const minArm = readNumber("minArm", fields.minArm, [1, sizes.maxArm]);
  const mismatches = readOptional(fields, "mismatches", [0, MAX_MISMATCHES]);
  return {
    kind: "list",
    minArm,
    maxLoop: readNumber("maxLoop", fields.maxLoop, [
      0,
      minArm > (mismatches ?? 0) ? MAX_SYMBOLS : MAX_SHORT_LOOP,
    ]),
    minLoop: readOptional(fields, "minLoop", [0, MAX_SYMBOLS]),
    mismatches,
    wobble: fields.wobble === undefined ? undefined : readBoolean("wobble", fields.wobble) && mode === "dna",
    unpaired: mode === "dna" ? undefined : readOptional(fields, "unpaired", [0, MAX_CODE_POINT]),
    threads: readOptional(fields, "threads", [1, MAX_THREADS]),
    maxSpan: readOptional(fields, "maxSpan", [0, MAX_SYMBOLS]),
    sizes,
    records: readList("records", fields.records, (record) => readText("a record", record, mode)),
  };
}

/** Cuts a text into chunks, some of them empty. Like the readers' pieces, most use one byte a symbol if they can. */
export function* chunksOfText(text: Symbols, dice: Dice): Generator<Symbols> {
  const most = dice.scale(2 * text.length + 2) + 1 + (text.length >> 10);
  for (let at = 0; at < text.length; ) {
    const chunk = text.subarray(at, at + dice.below(most));
    const isNarrowed = dice.below(8) > 0 && chunk.every((symbol) => symbol <= 0xff);
    yield isNarrowed ? new Uint8Array(chunk) : chunk;
    at += chunk.length;
  }
}
