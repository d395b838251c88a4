// This file holds the fast-check arbitraries from which a campaign draws its short texts.

import * as fc from "fast-check-pinned";
import type { Guarantee } from "../../core/guarantee.js";
import type { Mode } from "../../core/mode.js";
import { binaryScheme } from "../../core/scheme.js";
import { drawCuts } from "../checks/chunked.js";
import type { Case, TextInput } from "./case.js";
import { familySymbols } from "./families/arbitrary.js";
import { decodeCase, HEADER_BYTES, PATTERN_BYTES } from "./short.js";

/** A mode or a guarantee that is given holds for every case. */
export interface Fixed {
  readonly mode?: Mode;
  readonly guarantee?: Guarantee;
}

const MOST_PATTERNS = 8;
const FAMILY_SYMBOLS = 2 ** 14;
/** Checking a step can take time in proportion to the landmarks, so texts that have many of them stay short. */
const MOST_LANDMARKS = 2 ** 11;

/** Returns the value that a seed gives. fast-check uses 32 bits of it. */
export function sampleOf<Value>(arbitrary: fc.Arbitrary<Value>, seed: number): Value {
  return fc.sample(arbitrary, { seed: (seed % 2 ** 32) | 0, numRuns: 1, unbiased: true })[0];
}

/** Generates a number from 1 to `most`, with each order of magnitude as likely as any other. */
export function logUniform(most: number): fc.Arbitrary<number> {
  return fc.nat(2 ** 20 - 1).map((part) => Math.floor((most + 1) ** (part / 2 ** 20)));
}

function bytes(count: number): fc.Arbitrary<number[]> {
  return fc.array(fc.noBias(fc.nat(255)), { minLength: count, maxLength: count });
}

/** Generates texts of up to 4,096 symbols from a few patterns each. */
export function patternCases({ mode, guarantee }: Fixed = {}): fc.Arbitrary<Case<TextInput>> {
  const patterns = fc.array(bytes(PATTERN_BYTES), { minLength: 1, maxLength: MOST_PATTERNS, size: "max" });
  return fc.tuple(bytes(HEADER_BYTES), patterns).map(([header, body]) => ({
    ...decodeCase([...header, ...body.flat()], mode),
    ...(guarantee && { guarantee }),
  }));
}

function longestAffordable(guarantee: Guarantee): number {
  const { size, top } = binaryScheme(guarantee);
  return size > MOST_LANDMARKS ? MOST_LANDMARKS : Math.min(FAMILY_SYMBOLS, MOST_LANDMARKS * 2 ** top);
}

/** Generates one member of a family, as long as the guarantee allows, under the settings of a pattern case. */
export function familyCases(fixed: Fixed): fc.Arbitrary<Case<TextInput>> {
  return patternCases(fixed).chain(({ input, ...settings }) => {
    const most = longestAffordable(settings.guarantee);
    return familySymbols(fc, { mode: settings.mode, minLength: most / 8, maxLength: most }).map((text) => ({
      ...settings,
      input: { ...input, text, cuts: drawCuts(text.length, most, settings.seed) },
    }));
  });
}
