// Generates the texts and schemes on which the printed algorithm is run, and says what counts as a wrong answer.

import { Dice } from "../../fuzz/cases/families/dice.js";
import { familyText } from "../../fuzz/cases/families/index.js";
import { type MergeEvent, type Variant, variantSuffixes } from "./printed/algorithm.js";
import { answers, basicSuffixes, trueLengths } from "./printed/basic.js";
import { additiveLevels, describeLevels, keepsOf, type Levels, uniformLevels } from "./printed/landmarks.js";
import { range } from "./search.js";
import { abbreviate, letter } from "./strings.js";

/** How `seededTrials` is described in a check. */
export const SEEDED =
  "seeded texts of 300 to 1,200 letters, mostly periodic, on additive and multiplicative schemes";

export interface AuditTrial {
  readonly text: string;
  readonly levels: Levels;
}

const FAMILIES = ["broken", "balanced", "nested", "meeting", "aligned", "periodic", "mirrored", "zimin"];

/** Most of these texts have long runs of (w·wᴿ)^k, because no others make dense segments. */
export function* seededTexts(count: number): Generator<string> {
  for (const seed of range(1, count)) {
    const symbols = [
      ...familyText(FAMILIES[seed % FAMILIES.length], new Dice(seed).between(300, 1200), "even", seed),
    ];
    const alphabet = [...new Set(symbols)];
    yield symbols.map((symbol) => letter(alphabet.indexOf(symbol))).join("");
  }
}

/** Gives each text an additive scheme with L ≤ 5 or a multiplicative one, with one of these level sizes. */
export function* seededTrials(
  count: number,
  sizes: readonly number[] = [12, 14, 16, 23, 40],
): Generator<AuditTrial> {
  const dice = new Dice(0);
  for (const text of seededTexts(count)) {
    const size = dice.pick(sizes);
    yield { text, levels: dice.below(2) ? additiveLevels(dice.below(6), size) : uniformLevels(size) };
  }
}

/** Yields b^wrap a^2k b^wrap for each k. Of all the centres in the run of a, only the middle one outlives it. */
export function* wrappedRuns(wrap: number, halves: Iterable<number>, levels: Levels): Generator<AuditTrial> {
  for (const half of halves)
    yield { text: "b".repeat(wrap) + "a".repeat(2 * half) + "b".repeat(wrap), levels };
}

/** The algorithm never looks ahead, so a trial stands for all its prefixes. This names one of them. */
export function describeTrial({ text, levels }: AuditTrial, now: number): string {
  return `T = ${abbreviate(text.slice(0, now))} (${describeLevels(levels)})`;
}

/** The first step at which the variant finds another suffix than the basic algorithm. */
export function suffixFault(trial: AuditTrial, variant: Variant): string | false {
  const expected = basicSuffixes(trial.text, keepsOf(trial.levels));
  const found = variantSuffixes(trial.text, trial.levels, variant);
  const now = found.findIndex((length, step) => length !== expected[step]);
  return (
    now >= 0 &&
    `${describeTrial(trial, now)}: the last step finds length ${found[now]}, and the basic algorithm ${expected[now]}`
  );
}

/**
 * The first answer on an additive scheme that is wrong on every reading of Theorem 3.2: short by more than
 * 2^L even in radius.
 */
export function guaranteeFault(trial: AuditTrial, variant: Variant): string | false {
  const truth = trueLengths(trial.text);
  const found = answers(variantSuffixes(trial.text, trial.levels, variant));
  const now = found.findIndex((length, step) => truth[step] - length > 2 << trial.levels.top);
  if (now < 0) return false;
  const basic = answers(basicSuffixes(trial.text, keepsOf(trial.levels)));
  const behind = found.findIndex((length, step) => length < basic[step]);
  return (
    `${describeTrial(trial, now)}: the answer is ${found[now]}, and the true length ${truth[now]}. ` +
    `It first falls behind the basic algorithm at step ${behind}, with ${found[behind]} for ${basic[behind]}`
  );
}

export function mergesOf(trial: AuditTrial, variant: Variant): MergeEvent[] {
  const merges: MergeEvent[] = [];
  variantSuffixes(trial.text, trial.levels, variant, (merge) => merges.push(merge));
  return merges;
}
