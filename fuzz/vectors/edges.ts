// This file makes the suite's cases at the edges of the landmark scheme. Each text ends with one palindrome, whose
// start is either just still a landmark or just no longer one. So even the last answer alone shows a level that is
// one too long or too short, a wrong spacing, or a wrong top level.

import { additive, type Guarantee, multiplicative } from "../../core/guarantee.js";
import type { Mode } from "../../core/mode.js";
import { leanestScheme, type Scheme } from "../../core/scheme.js";
import { TextBuilder } from "../cases/families/builder.js";
import { Dice } from "../cases/families/dice.js";
import { plainLine } from "../cases/far/folded-text.js";
import { describeGuarantee, type SuiteCase } from "./suite-case.js";

/** These lie on both sides of each value at which the formulas for the scheme give another result. */
const ALL_GUARANTEES = [
  ...[0, 1, 2, 5, 6, 13, 14, 30].map(additive),
  ...[0.01, 0.1, 0.25, 0.3, 0.39, 0.4, 1, 1.9, 2, 3.9, 4, 7, 8].map(multiplicative),
];
/** The scheme does not depend on the mode, so the other modes get only a few. */
const FEW_GUARANTEES = [additive(6), multiplicative(0.25), multiplicative(4)];

const MOST_LENGTH = 1100;
/** Without a top level, the edges of this many levels are tried. */
const MOST_LEVELS = 6;

type Edge = readonly [label: string, start: number, length: number];

function* edgesOf({ base, size, top }: Scheme, mode: Mode): Generator<Edge> {
  const shorter = mode === "any" ? 1 : 2;
  for (let level = 0; level <= Math.min(top, MOST_LEVELS - 1); level++) {
    const gap = base ** level;
    // This is a multiple of the gap, but not of the next level's gap.
    const start = (base + 1) * gap;
    if (level === top) {
      yield [`level-${level}-kept`, start, Math.max(2 * size * gap, MOST_LENGTH / 2)];
    } else {
      yield [`level-${level}-kept`, start, size * gap - shorter];
      yield [`level-${level}-dropped`, start, size * gap];
    }
  }
  yield ["position-0", 0, MOST_LENGTH];
}

/** What comes before the palindrome holds none, and its arms are random, so it has no rival. */
function textOf([, start, length]: Edge, mode: Mode): Uint32Array {
  const filler = plainLine(mode);
  const text = new TextBuilder(start + length, mode);
  while (text.length < start) text.symbol(filler[text.length % filler.length]);
  text.noise(Math.ceil(length / 2), 4, new Dice(length));
  return text.mirrorBefore(text.length - (length % 2), Infinity).text();
}

export function landmarkEdges(mode: Mode): SuiteCase[] {
  const casesFor = (guarantee: Guarantee): SuiteCase[] =>
    [...edgesOf(leanestScheme(guarantee), mode)]
      .filter(([, , length]) => length <= MOST_LENGTH)
      .map((edge) => ({
        name: `edge/${mode}/${describeGuarantee(guarantee)}/${edge[0]}`,
        text: textOf(edge, mode),
        mode,
        guarantee,
      }));
  return (mode === "any" ? ALL_GUARANTEES : FEW_GUARANTEES).flatMap(casesFor);
}
