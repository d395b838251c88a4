// This file draws a folded text, and a short stretch of it to feed to an engine. Almost every step of a long stream
// is idle, so the stretch is aimed at one that is not. That may be a merge of segments, a centre whose test is due,
// a periodic run that grows or ends, or a new longest palindrome.

import { MAX_CODE_POINT, type Mode, toSymbols } from "../../../core/mode.js";
import type { Problem } from "../../../core/options.js";
import type { Scheme } from "../../../core/scheme.js";
import { GHOST_FACTOR } from "../../../optimized/constants.js";
import { settingsFor } from "../../../scan/engines.js";
import { gapFor, longestAt } from "../../checks/far/answers.js";
import { birthOf, extentAt, extentOfSize } from "../../checks/invariants/extents.js";
import { gcd } from "../../checks/invariants/paper.js";
import type { Dice } from "../families/dice.js";
import { ENDLESS, FoldedText, plainLine } from "../far/folded-text.js";
import { type PalindromeGroup, palindromesOf, roundUp, stretched } from "../far/palindromes.js";
import { drawFolds } from "./folds.js";
import { type FastEngine, type FoldedInput, isPalindromeFree } from "./input.js";
import { affordable, BoldDice, drawSize } from "./sizes.js";

const BASES = [...toSymbols("dna", "ACGT")];
/** A lazy engine stays so only while its palindromes are short. */
const LAZY_SYMBOLS = 2 ** 14;

/** The line has odd length, so that a slip by a power of two shows. Its letters may differ in a single bit. */
function drawLine(dice: Dice, mode: Mode): number[] {
  const base = dice.below(3) === 0 ? MAX_CODE_POINT + 1 - drawSize(dice, MAX_CODE_POINT) : dice.below(256);
  const bits = base > 255 ? 21 : 8;
  const letter = (): number =>
    mode === "dna" ? dice.pick(BASES) : Math.min(MAX_CODE_POINT, base ^ (1 << dice.below(bits)));
  for (let tries = 0; tries < 8; tries++) {
    const line = Array.from({ length: 3 + 2 * dice.below(3) }, letter);
    if (isPalindromeFree(line, mode)) return line;
  }
  return plainLine(mode);
}

interface Scene {
  readonly groups: readonly PalindromeGroup[];
  readonly group: PalindromeGroup;
  readonly scheme: Scheme;
  /** A step, and a centre whose palindrome is then at least half as long as the group's longest. */
  readonly now: number;
  readonly centre: number;
}

type Aim = (scene: Scene, dice: Dice) => number;

const improvement: Aim = ({ groups, scheme, now }) => longestAt(groups, scheme, now).end;
const due: Aim = ({ scheme, now, centre }, dice) =>
  2 * centre - roundUp(2 * centre - now, gapFor(scheme, 2 * (now - centre)) * dice.pick([0.5, 1, 1, 2, 16]));
const powerOfTwo: Aim = ({ now }) => 2 ** Math.round(Math.log2(now));
const edge: Aim = ({ group, now }, dice) => dice.pick([group.right, Math.floor(group.last / 2), now]);
const merge: Aim = ({ now, centre }) => birthOf(extentOfSize(centre, 2 * extentAt(centre, now).size));
const fullBlock: Aim = ({ group, scheme, now, centre }, dice) => {
  const { start, size } = extentAt(centre, now);
  const gap = gapFor(scheme, size * dice.pick([7, 17]));
  return roundUp(now, gap * (group.step / gcd(group.step, gap)), start);
};
/** Aims at a step at which a ring of ghosts comes round. */
const wrap: Aim = ({ scheme, now }, dice) => roundUp(now, GHOST_FACTOR * scheme.size * dice.pick([1, 2, 64]));
/** Aims at the last step that took the answer to a new level, or that would have done so with more landmarks. */
const newLevel: Aim = ({ groups, scheme, now }, dice) => {
  const landmarks = { ...scheme, size: scheme.size * dice.pick([1, 1, 2]) };
  const gapAt = (step: number): number => gapFor(scheme, longestAt(groups, landmarks, step).length);
  const gap = gapAt(now);
  let [before, after] = [0, now];
  while (after - before > 1) {
    const middle = Math.floor((before + after) / 2);
    if (gapAt(middle) < gap) before = middle;
    else after = middle;
  }
  return after;
};

const AIMS: Record<FastEngine, readonly Aim[]> = {
  optimized: [improvement, due, due, powerOfTwo, edge, merge, merge, merge, fullBlock, fullBlock, wrap],
  realtime: [
    improvement,
    improvement,
    improvement,
    improvement,
    due,
    powerOfTwo,
    edge,
    newLevel,
    newLevel,
    newLevel,
  ],
};

function drawTarget(
  dice: Dice,
  folded: FoldedText,
  engine: FastEngine,
  scheme: Scheme,
  most: number,
): number {
  const copies = engine === "optimized" && folded.mode === "any" ? 2 : 1;
  const groups = stretched(palindromesOf(folded), copies);
  // The first group is left out, because it spans the whole way from the start to the first fold.
  const turns = groups
    .filter(({ longest }) => longest >= ENDLESS)
    .slice(Math.min(1, folded.zigzags.length - 2));
  turns.sort((a, b) => b.right - b.left - (a.right - a.left));
  const group = turns[dice.below(2) * dice.below(turns.length)];
  const [begin, end] = [
    Math.max(group.left, Math.ceil(group.first / 2)),
    Math.min(group.right, copies * most),
  ];
  const offset = drawSize(dice, end - begin);
  const now = Math.max(2, dice.pick([begin + offset, end + 1 - offset, end + 1 - offset, end + offset]));
  const middle = Math.min(
    group.last,
    group.left + Math.min(now, end) + dice.below(2) * drawSize(dice, (end - begin) / 2),
  );
  const centre = Math.min(
    now - 1,
    Math.floor(roundUp(Math.max(middle, group.first), group.step, group.first) / 2),
  );
  const scene = { groups, group, scheme: { ...scheme, top: scheme.top + copies - 1 }, now, centre };
  return Math.ceil(dice.pick(AIMS[engine])(scene, dice) / copies);
}

export function drawFolded(dice: Dice, engine: FastEngine, problem: Problem): FoldedInput {
  const { mode, guarantee } = problem;
  const isBold = dice.below(4) === 0;
  const sizes = isBold ? new BoldDice(dice.below(2 ** 32)) : dice;
  const most = affordable(engine, guarantee, dice.below(isBold ? 2 : 16) === 0 ? 25 : 22);
  const { scheme } = settingsFor(engine, problem);
  const lazy = engine === "realtime" && !isBold && dice.below(6) === 0;
  const nearWindow = 4 * drawSize(dice, 256 * scheme.size);
  const longest = lazy ? LAZY_SYMBOLS : isBold ? most : dice.pick([most, drawSize(dice, most), nearWindow]);
  const [line, folds] = [drawLine(dice, mode), drawFolds(sizes, mode, most, longest)];
  const target = drawTarget(sizes, new FoldedText({ mode, line, folds }), engine, scheme, most);
  const chunk = engine === "optimized" || dice.below(4) === 0 ? 1 : drawSize(dice, 2 ** 15);
  const count =
    engine === "optimized" ? 4 + dice.scale(64) : Math.min(2 ** 16, chunk * dice.scale(64) + dice.scale(64));
  const to = Math.max(1, Math.min(most, target + dice.below(count)));
  return { kind: "folded", engine, line, folds, from: Math.max(0, to - count), to, chunk, lazy };
}
