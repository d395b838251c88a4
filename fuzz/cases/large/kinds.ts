// This file lists the kinds of large case, and how often a campaign draws each.

import type { Problem } from "../../../core/options.js";
import type { Dice } from "../families/dice.js";
import { drawCalls } from "./calls.js";
import { drawFolded } from "./folded.js";
import type { FastEngine, LargeInput, LongInput } from "./input.js";
import { drawLong } from "./long.js";
import { affordable } from "./sizes.js";

export interface LargeKind {
  readonly engine: FastEngine;
  /** How many of every 1,000 cases of a campaign are of this kind. */
  readonly share: number;
  /** `allowance` bounds the symbols that are really fed. */
  draw(dice: Dice, problem: Problem, allowance: number): LargeInput;
}

function foldedTexts(engine: FastEngine, share: number): LargeKind {
  return { engine, share, draw: (dice, problem) => drawFolded(dice, engine, problem) };
}

/** Draws texts of 2^`least` to 2^`most` symbols. If it `jumps`, they start at a far position. */
function long(engine: FastEngine, share: number, [least, most]: [number, number], jumps = false): LargeKind {
  const draw: LargeKind["draw"] = (dice, { guarantee }, allowance) => {
    const furthest = affordable(engine, guarantee, jumps ? 22 : 24);
    const longest = Math.min(2 ** most, allowance, furthest);
    const symbols = Math.floor(2 ** least * (longest / 2 ** least) ** (dice.below(1025) / 1024));
    return drawLong(dice, engine, symbols, jumps ? furthest : 0);
  };
  return { engine, share, draw };
}

/** The filter of `realtime` passes every span of such a text, so the slower tests behind it have to decide. */
function lifted(kind: LargeKind): LargeKind {
  const draw: LargeKind["draw"] = (dice, problem, allowance) => {
    const input = kind.draw(dice, problem, allowance) as LongInput;
    return { ...input, moves: [...input.moves, ["lift", dice.pick([8, 12, 16, 20])]] };
  };
  return { ...kind, draw };
}

/** The slower a kind is, the more rarely it is drawn. */
export const LARGE_KINDS: readonly LargeKind[] = [
  foldedTexts("optimized", 340),
  foldedTexts("realtime", 300),
  long("optimized", 20, [8, 13], true),
  long("optimized", 2, [13, 17]),
  long("optimized", 0.3, [17, 21]),
  long("realtime", 150, [8, 17], true),
  lifted(long("realtime", 40, [8, 14], true)),
  long("realtime", 25, [14, 20]),
  long("realtime", 1.5, [20, 24]),
  { engine: "optimized", share: 8, draw: (dice, _, allowance) => drawCalls(dice, allowance) },
];
