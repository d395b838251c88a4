// This file turns a saved case of any kind into a stream that the optimized engine can be watched on.

import type { Mode, Symbols } from "../../core/mode.js";
import type { Scheme } from "../../core/scheme.js";
import { type Case, symbolsOfLine } from "../../fuzz/cases/case.js";
import { FoldedText, plainLine } from "../../fuzz/cases/far/folded-text.js";
import { aliveAt, palindromesOf } from "../../fuzz/cases/far/palindromes.js";
import { textOfMoves } from "../../fuzz/cases/moves.js";
import { longestAt } from "../../fuzz/checks/far/answers.js";
import { jumpOptimized } from "../../fuzz/checks/far/jump/optimized.js";
import { between, includes, lastOf, type Progression } from "../progression.js";
import { type EngineStarter, startAtZero } from "../snapshot.js";
import { oracleTruth, type ShownTruth } from "../truth.js";

export interface Scene {
  /** The engine starts at `from`, and the case ends at `to`. */
  readonly from: number;
  readonly to: number;
  readonly start: EngineStarter;
  symbols(start: number, end: number): Symbols;
  truth(): ShownTruth;
}

/** On this scheme every position is a landmark, so its answer is the true one. */
const EXACT: Scheme = { base: 2, size: 1, top: 0 };

export function sceneOfText(text: Symbols, mode: Mode): Scene {
  return {
    from: 0,
    to: text.length,
    start: startAtZero,
    symbols: (start, end) => text.subarray(start, end),
    truth: () => oracleTruth(text, mode),
  };
}

/** Neighbouring families of centres can share their ends, and no centre may be counted twice. */
function withoutRepeats(families: readonly Progression[]): Progression[] {
  const kept: Progression[] = [];
  for (const centres of families.toSorted((a, b) => b.count - a.count)) {
    const [first, last] = [centres.first, lastOf(centres)];
    const rest = between(
      centres,
      first + (includes(kept, first) ? 0.25 : 0),
      last - (includes(kept, last) ? 0.25 : 0),
    );
    if (rest) kept.push(rest);
  }
  return kept.sort((a, b) => a.first - b.first);
}

/** Works the truth out from the text's description, since the text itself may have 2^40 symbols. */
export function farTruth(folded: FoldedText): ShownTruth {
  const groups = palindromesOf(folded);
  return {
    longestAt: (step) => longestAt(groups, EXACT, step),
    aliveIn: (start, end, step) =>
      withoutRepeats(
        groups.flatMap((group) => {
          // These are start + end of a palindrome, which is twice its centre.
          const [least, most] = aliveAt(group, step);
          const centres = {
            first: least / 2,
            gap: group.step / 2,
            count: Math.floor((most - least) / group.step) + 1,
          };
          return between(centres, start, end - 0.25) ?? [];
        }),
      ),
  };
}

function jumpInto(folded: FoldedText, range: { from: number; to: number }): EngineStarter {
  return range.from === 0 ? startAtZero : (settings, probe) => jumpOptimized(settings, folded, range, probe);
}

/** The text follows `from` symbols that hold no palindrome. */
function sceneAfterPlainText(from: number, text: Uint32Array, mode: Mode): Scene {
  const before = new FoldedText({ mode, line: plainLine(mode), folds: [] });
  const range = { from, to: from + text.length };
  const symbols = (start: number, end: number): Uint32Array => {
    const joined = new Uint32Array(end - start);
    const split = Math.max(start, Math.min(end, from));
    joined.set(before.symbols(start, split));
    if (end > from) joined.set(text.subarray(split - from, end - from), split - start);
    return joined;
  };
  // No palindrome can reach further back into the plain part than the text is long.
  const offset = Math.max(0, from - text.length - 2);
  return {
    ...range,
    start: jumpInto(before, range),
    symbols,
    truth: () => oracleTruth(symbols(offset, range.to), mode, offset),
  };
}

/** Gives nothing for a case that has no single text. */
export function sceneOf({ input, mode }: Case): Scene | undefined {
  switch (input.kind) {
    case "text":
    case "line":
      return sceneOfText(symbolsOfLine(input, mode), mode);
    case "long":
      return sceneAfterPlainText(input.from, textOfMoves(input.moves, mode), mode);
    case "folded": {
      const folded = new FoldedText({ ...input, mode });
      const { from, to } = input;
      return {
        from,
        to,
        start: jumpInto(folded, input),
        symbols: (start, end) => folded.symbols(start, end),
        truth: () => farTruth(folded),
      };
    }
    default:
      return undefined;
  }
}
