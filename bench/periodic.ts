// This file makes the texts among which the benchmark seeks the engine's worst. They aim at each of its paths: the
// sieves, and the rule on close landmarks, on distant ones and where two levels meet (at ε = 0.01, lengths near
// 400·2^k).

import type { Mode } from "../core/mode.js";
import { TextBuilder } from "../fuzz/cases/families/builder.js";
import { Dice } from "../fuzz/cases/families/dice.js";
import { FAMILY_NAMES, type FamilyName, familyText } from "../fuzz/cases/families/index.js";

export interface Recipe {
  readonly name: string;
  make(length: number, mode: Mode): Uint8Array;
}

function recipe(name: string, build: (text: TextBuilder, dice: Dice) => void): Recipe {
  const make = (length: number, mode: Mode): Uint8Array => {
    const text = new TextBuilder(length, mode);
    build(text, new Dice(1));
    return new Uint8Array(text.text());
  };
  return { name, make };
}

/** (w·wᴿ)^k: one palindrome that grows to the end. */
function mirroredPeriod(half: number): Recipe {
  return recipe(`period ${2 * half}`, (text, dice) => text.noise(half, 4, dice).bounce(half, Infinity));
}

/** The start of a family again and again, with no palindrome across: many nearly beat the longest, and none does. */
function repeated(family: FamilyName, length: number): Recipe {
  return recipe(`${family} in pieces of ${length}`, (text) => {
    for (const symbol of familyText(family, length, text.mode, 1)) text.symbol(symbol);
    text.letter(2).letter(1).letter(1).letter(3).letter(2).repeat(text.length, Infinity);
  });
}

/** Runs that each beat the one before. */
const growingRuns = recipe("growing runs", (text) => {
  for (let length = 0; !text.isFull; length += 2) text.letter(0).bounce(1, length).letter(2).letter(1);
});

/** The outer symbols of most spans pair up, and yet no palindrome spans two flaws. */
function flawedRun(gap: number): Recipe {
  return recipe(`a flaw about every ${gap}`, (text, dice) => {
    while (!text.isFull)
      text
        .letter(0)
        .bounce(1, dice.between(gap >> 1, gap))
        .noise(3, 4, dice);
  });
}

/** Each symbol is cut to its lowest byte. */
function whole(family: FamilyName): Recipe {
  return { name: family, make: (length, mode) => new Uint8Array(familyText(family, length, mode, 1)) };
}

const PIECES = [24, 100, 400, 802, 1604, 6400, 51_300, 110_000];

export const PERIODIC_RECIPES: readonly Recipe[] = [
  ...[2, 3, 4, 8, 12, 32, 128, 500, 2048, 30_000].map(mirroredPeriod),
  ...(["run", "fibonacci", "thue-morse", "zimin", "nested"] as const).flatMap((family) =>
    PIECES.map((length) => repeated(family, length)),
  ),
  ...[16, 64, 1000, 30_000].map(flawedRun),
  growingRuns,
  ...FAMILY_NAMES.map(whole),
];
