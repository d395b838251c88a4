// This file draws the cases on which Coq and the engines are compared. Each has a mode, a choice of scheme and a text.

import { additive, multiplicative } from "../../core/guarantee.js";
import { MODES, type Mode } from "../../core/mode.js";
import { binaryScheme, leanestScheme, type Scheme } from "../../core/scheme.js";
import { Dice } from "../../fuzz/cases/families/dice.js";
import { FAMILY_NAMES, familyText } from "../../fuzz/cases/families/index.js";
import { readCorpus } from "../../fuzz/tools/corpus.js";

/** How a scheme is asked for. Each side works out the scheme itself; ε is a fraction. */
export type Choice =
  | readonly [kind: "additive", error: number]
  | readonly [kind: "epsilon" | "binary", numerator: number, denominator: number]
  | readonly [kind: "levels", base: number, size: number, top?: number];

export interface Case {
  readonly mode: Mode;
  readonly choice: Choice;
  readonly text: readonly number[];
  /** A tiny modulus for both sides, so that fingerprints collide. */
  readonly prime?: number;
}

export function schemeOf(choice: Choice): Scheme {
  if (choice[0] === "additive") return leanestScheme(additive(choice[1]));
  if (choice[0] === "levels") return { base: choice[1], size: choice[2], top: choice[3] ?? Infinity };
  const choose = choice[0] === "binary" ? binaryScheme : leanestScheme;
  return choose(multiplicative(choice[1] / choice[2]));
}

export function describeCase({ mode, choice, text, prime }: Case): string {
  const modulus = prime ? `prime ${prime}, ` : "";
  return `mode ${mode}, ${choice.join(" ")}, ${modulus}text ${JSON.stringify(String.fromCodePoint(...text))}`;
}

/** ε is a decimal, as users type it. */
const CHOICES: readonly ((dice: Dice) => Choice)[] = [
  (dice) => ["additive", dice.scale(70) - 1],
  (dice) => ["epsilon", dice.between(5, 199), 100],
  (dice) => ["epsilon", dice.between(20, 10 + 10 * dice.scale(20)), 10],
  (dice) => ["binary", dice.scale(100), 10],
  (dice) => ["levels", dice.between(2, 5), dice.between(3, 14), dice.between(0, 3)],
  (dice) => ["levels", dice.between(2, 5), dice.between(3, 14)],
];

/** Section 5 has work to do only where levels are large or the top is low. */
const DENSE_CHOICES: typeof CHOICES = [
  (dice) => ["additive", dice.scale(30) - 1],
  (dice) => ["binary", dice.between(4, 15), 100],
  (dice) => ["levels", 2, dice.between(12, 60)],
  (dice) => ["levels", 2, dice.between(12, 60), dice.between(0, 4)],
];

const PERIODIC_FAMILIES = [
  "run",
  "periodic",
  "broken",
  "balanced",
  "nested",
  "meeting",
  "aligned",
  "unpaired",
];

/** Texts of up to `longest` symbols. Every 18 cases meet each mode with each kind of scheme. */
export function textCases(seed: number, count: number, longest: number): Case[] {
  return drawCases(CHOICES, FAMILY_NAMES, seed, count, longest);
}

/** Cases that the optimized engine takes, and that make dense segments. */
export function denseCases(seed: number, count: number, longest: number): Case[] {
  return drawCases(DENSE_CHOICES, PERIODIC_FAMILIES, seed, count, longest);
}

/** The same with moduli so small that many comparisons pass falsely. */
export function collidingCases(seed: number, count: number, longest: number): Case[] {
  return denseCases(seed, count, longest).map((example, index) => ({
    ...example,
    prime: [2, 3, 5, 7][index % 4],
  }));
}

function drawCases(
  choices: typeof CHOICES,
  families: readonly string[],
  seed: number,
  count: number,
  longest: number,
): Case[] {
  const dice = new Dice(seed);
  return Array.from({ length: count }, (_, index) => {
    const mode = MODES[index % MODES.length];
    const choice = choices[Math.floor(index / MODES.length) % choices.length](dice);
    const length = dice.between(1, longest);
    return {
      mode,
      choice,
      text: [...familyText(dice.pick(families), length, mode, dice.below(2 ** 32))],
    };
  });
}

/** The fuzzer's corpus, which takes paths too rare for drawn texts. Each text is cut at `longest` symbols. */
export function corpusCases(folder: string, longest: number): Case[] {
  return readCorpus(folder).map(({ fuzzCase: { mode, guarantee, input } }) => {
    const { base, size, top } = binaryScheme(guarantee);
    const choice: Choice = Number.isFinite(top) ? ["levels", base, size, top] : ["levels", base, size];
    return { mode, choice, text: [...input.text.subarray(0, longest)] };
  });
}

/** Empty texts, which compare only the choice of scheme: E from 0 and ε from 1 / `steps`, `count` of each. */
export function schemeCases(count: number, steps: number): Case[] {
  return Array.from({ length: count }, (_, index): Choice[] => [
    ["additive", index],
    ["epsilon", index + 1, steps],
  ]).flatMap((choices) => choices.map((choice) => ({ mode: "any", choice, text: [] })));
}
