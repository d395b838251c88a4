// This file works out the answers to a case of the suite, in the format that docs/vectors.md describes.

import { fromCodePoints } from "../../core/code-points.js";
import type { Mode } from "../../core/mode.js";
import { leanestScheme } from "../../core/scheme.js";
import { Oracle } from "../../oracle/manacher.js";
import { guaranteeField } from "../campaign/saved.js";
import { symbolsOfLine } from "../cases/case.js";
import { Lockstep } from "../checks/lockstep.js";
import { referenceAnswers } from "../checks/reply.js";
import type { SuiteCase } from "./suite-case.js";

/** In each list of lengths, entry i is the length after i + 1 symbols. */
export interface Vector {
  readonly format: "palstream-vector";
  readonly version: 1;
  readonly name: string;
  readonly mode: Mode;
  readonly guarantee: ReturnType<typeof guaranteeField>;
  readonly scheme: { readonly base: number; readonly size: number; readonly top: number | null };
  readonly marks: readonly string[];
  readonly text: string;
  readonly longest: readonly number[];
  readonly reference: readonly number[];
  readonly suffix: readonly number[];
}

export function vectorOf({ name, text, mode, guarantee }: SuiteCase): Vector {
  const symbols = symbolsOfLine({ text }, mode);
  const oracle = new Oracle(symbols, mode);
  const answers = referenceAnswers(oracle, symbols.length, guarantee);
  const { base, size, top } = leanestScheme(guarantee);
  const check = new Lockstep(symbols, { mode, guarantee, seed: 1, engines: ["optimized"], deep: true });
  return {
    format: "palstream-vector",
    version: 1,
    name,
    mode,
    guarantee: guaranteeField(guarantee),
    scheme: { base, size, top: top === Infinity ? null : top },
    marks: check.advance().marks.sort(),
    text: fromCodePoints(text),
    longest: answers.map((_, index) => oracle.longestAt(index + 1).length),
    reference: answers.map(({ longest }) => longest),
    suffix: answers.map(({ suffix }) => suffix),
  };
}
