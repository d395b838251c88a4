// This file tells an explanation what is true of a text, whatever the engine holds: its longest palindrome and its live
// centres.

import type { Mode, Symbols } from "../core/mode.js";
import { type Span, span } from "../core/span.js";
import { Oracle } from "../oracle/manacher.js";
import { type Progression, toProgressions } from "./progression.js";

export interface ShownTruth {
  /** The earliest longest palindrome within the first `step` symbols. */
  longestAt(step: number): Span;
  /** The centres in [start, end) of the palindromes that end at `step`, from the left. */
  aliveIn(start: number, end: number, step: number): Progression[];
}

/** `symbols` start at position `offset`. Before that the text must have no palindrome of two or more symbols. */
export function oracleTruth(symbols: Symbols, mode: Mode, offset = 0): ShownTruth {
  const oracle = new Oracle(symbols, mode);
  const gap = mode === "any" ? 0.5 : 1;

  function* aliveCentres(start: number, end: number, step: number): Generator<number> {
    const first = Math.ceil(Math.max(start, (offset + step) / 2) / gap) * gap;
    for (let centre = first; centre < Math.min(end, step); centre += gap) {
      if (oracle.isPalindrome(2 * centre - step - offset, step - offset)) yield centre;
    }
  }

  return {
    longestAt(step) {
      const { start, end, length } = oracle.longestAt(step - offset);
      return length > 1 ? span(offset + start, offset + end) : span(0, length);
    },
    aliveIn: (start, end, step) => toProgressions(aliveCentres(start, end, step)),
  };
}
