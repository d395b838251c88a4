// This is the entry point `palstream/fast-check`, which offers the text families as arbitraries for the user's own
// property tests. It needs fast-check, which the rest of palstream leaves optional.

import * as fc from "fast-check";
import { codePoints, fromCodePoints } from "./core/code-points.js";
import { OptionError } from "./core/errors.js";
import type { OptionNames } from "./core/misspelt.js";
import { MODES, type Mode } from "./core/mode.js";
import { givenOptions, oneOf, wholeNumber } from "./core/options.js";
import { familySymbols } from "./fuzz/cases/families/arbitrary.js";
import { FAMILY_NAMES, type FamilyName } from "./fuzz/cases/families/index.js";
import { overPart, withPasses } from "./fuzz/cases/smaller/passes.js";
import { ownLetterPasses } from "./fuzz/cases/smaller/text.js";

export type { FamilyName };

/** Lengths count code points. */
export interface FamilyOptions {
  /** The texts are rich in this mode's palindromes. In mode `dna` they are spelt in A, C, G, T and N. Default `any`. */
  readonly mode?: Mode;
  /** No text is shorter, even after shrinking. Default 0. */
  readonly minLength?: number;
  /** No text is longer. The default is 1,000 more than `minLength`, and the most is ten million. */
  readonly maxLength?: number;
}

export type FamilyArbitrary = (options?: FamilyOptions) => fc.Arbitrary<string>;

const OPTIONS: OptionNames<FamilyOptions> = { mode: true, minLength: true, maxLength: true };
const DEFAULT_SPREAD = 1000;
const MOST_LENGTH = 10_000_000;

function textsOf(
  caller: string,
  names: readonly FamilyName[],
  options: FamilyOptions = {},
): fc.Arbitrary<string> {
  const given = givenOptions(caller, options, OPTIONS);
  const mode = oneOf("mode", given.mode ?? "any", MODES);
  const minLength = wholeNumber("minLength", given.minLength ?? 0);
  const maxLength = wholeNumber("maxLength", given.maxLength ?? minLength + DEFAULT_SPREAD, minLength);
  if (maxLength > MOST_LENGTH)
    throw new OptionError(`maxLength must be at most ${MOST_LENGTH}; got ${maxLength}`);

  const fits = ({ length }: ArrayLike<number>): boolean => minLength <= length && length <= maxLength;
  return withPasses(fc, familySymbols(fc, { mode, minLength, maxLength, names }).map(fromCodePoints), {
    passes: overPart(
      ownLetterPasses(mode),
      (text: string) => Uint32Array.from(codePoints(text)),
      (_, smaller) => (fits(smaller) ? fromCodePoints(smaller) : undefined),
    ),
    accepts: (text) =>
      typeof text === "string" && fits(codePoints(text)) && (mode !== "dna" || /^[ACGTN]*$/.test(text)),
  });
}

/**
 * Returns an arbitrary that generates texts of every family. A failing text shrinks to a shorter and plainer one,
 * which has no new letters but need not belong to a family.
 */
export const anyFamily: FamilyArbitrary = (options) => textsOf("anyFamily", FAMILY_NAMES, options);

/** Has a function like `anyFamily` for each name that `--family` takes, such as `families.periodic()`. */
export const families = Object.fromEntries(
  FAMILY_NAMES.map((name) => [
    name,
    (options?: FamilyOptions) => textsOf(`families.${name}`, [name], options),
  ]),
) as Readonly<Record<FamilyName, FamilyArbitrary>>;
