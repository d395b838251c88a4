// This file puts together the regression suite that `palstream vectors` prints and `fuzz --suite` runs.

import { additive, type Guarantee, multiplicative } from "../../core/guarantee.js";
import { MODES, type Mode } from "../../core/mode.js";
import { landmarkBound, leanestScheme } from "../../core/scheme.js";
import type { NamedCase } from "../campaign/campaign.js";
import { FAMILY_NAMES, familyText } from "../cases/families/index.js";
import { fitsOnALine, trapsOf } from "../cases/lines.js";
import { landmarkEdges } from "./edges.js";
import { describeGuarantee, type SuiteCase } from "./suite-case.js";

const FAMILY_SYMBOLS = 600;
const FAMILY_GUARANTEES = [additive(2), multiplicative(0.1), additive(14), multiplicative(1)];
/** A plain implementation in a slow language should get through any case in a second or two. */
const MOST_SYMBOLS = 4096;
const MOST_LANDMARK_TESTS = 2 ** 21;

function traps(mode: Mode): SuiteCase[] {
  // Thue–Morse fools a polynomial hash modulo 2^64 from 2,048 letters on.
  const thueMorse = familyText("thue-morse", mode === "dna" ? 4096 : 2048, mode, 0);
  return [
    ...trapsOf(mode).map((letters, index) => ({
      name: `trap/${mode}/${index + 1}`,
      text: Uint32Array.from(letters),
      mode,
      guarantee: additive(0),
    })),
    { name: `trap/${mode}/thue-morse`, text: thueMorse, mode, guarantee: multiplicative(0.1) },
  ];
}

/** Mode `any`, which is the default, gets each family under every guarantee, and the other modes under one. */
function families(mode: Mode): SuiteCase[] {
  return FAMILY_NAMES.flatMap((family, index) => {
    const guarantees =
      mode === "any" ? FAMILY_GUARANTEES : [FAMILY_GUARANTEES[index % FAMILY_GUARANTEES.length]];
    return guarantees.map((guarantee, seed) => ({
      name: `family/${mode}/${family}/${describeGuarantee(guarantee)}`,
      text: familyText(family, FAMILY_SYMBOLS, mode, seed),
      mode,
      guarantee,
    }));
  });
}

function affordableLength(guarantee: Guarantee): number {
  const testsFor = (symbols: number): number =>
    symbols * landmarkBound(leanestScheme(guarantee), symbols / 2);
  let symbols = MOST_SYMBOLS;
  while (testsFor(symbols) > MOST_LANDMARK_TESTS) symbols /= 2;
  return symbols;
}

/** A text that is too long is cut short. Large cases are left out. */
function fromCorpus({ name, fuzzCase: { input, mode, guarantee } }: NamedCase): SuiteCase[] {
  if (input.kind !== "text" || !input.text.every(fitsOnALine)) return [];
  return [
    { name: `corpus/${name}`, text: input.text.subarray(0, affordableLength(guarantee)), mode, guarantee },
  ];
}

/** Cases with the same mode and guarantee stand together, because a program is started again when those change. */
export function buildSuite(corpus: readonly NamedCase[]): SuiteCase[] {
  const plainestFirst = [traps, landmarkEdges, families].flatMap((part) => MODES.flatMap(part));
  const groups = new Map<string, SuiteCase[]>();
  for (const suiteCase of [...plainestFirst, ...corpus.flatMap(fromCorpus)]) {
    const settings = JSON.stringify([suiteCase.mode, suiteCase.guarantee]);
    groups.set(settings, [...(groups.get(settings) ?? []), suiteCase]);
  }
  return MODES.flatMap((mode) => [...groups.values()].flat().filter((suiteCase) => suiteCase.mode === mode));
}
