// This file lists the text families by name, for `--family`, the property tests and the fuzzers. Saved moves refer
// to a family by its place in the list, so a new one goes at the end.

import type { Mode } from "../../../core/mode.js";
import { oneOf, wholeNumber } from "../../../core/options.js";
import { type Family, TextBuilder } from "./builder.js";
import { Dice } from "./dice.js";
import { HARD_FAMILIES } from "./hard/index.js";
import { aligned, balanced, broken, huge, meeting, nested, periodic, run, unpaired } from "./periodic.js";
import { binary, fibonacci, mirrored, random, thueMorse, zimin } from "./words.js";

const FAMILIES = {
  random,
  binary,
  run,
  periodic,
  broken,
  balanced,
  nested,
  meeting,
  aligned,
  unpaired,
  huge,
  mirrored,
  fibonacci,
  "thue-morse": thueMorse,
  zimin,
  ...HARD_FAMILIES,
} satisfies Record<string, Family>;

export type FamilyName = keyof typeof FAMILIES;

export const FAMILY_NAMES = Object.keys(FAMILIES) as readonly FamilyName[];

/** Returns exactly `length` symbols that are valid in the mode. The same arguments give the same text. */
export function familyText(name: string, length: number, mode: Mode, seed: number): Uint32Array {
  const family = FAMILIES[oneOf("family", name, FAMILY_NAMES)];
  const text = new TextBuilder(wholeNumber("length", length), mode);
  const dice = new Dice(seed);
  while (!text.isFull) family(text, dice);
  return text.text();
}
