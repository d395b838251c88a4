// This file holds the part of a text that an explanation can show. A case at a far position has only its last symbols.

import type { Symbols } from "../core/mode.js";

export interface KnownText {
  /** The position of the first of `symbols`. */
  readonly start: number;
  readonly symbols: Symbols | readonly number[];
}

/** The symbol at a position, if it is known. */
export function symbolAt({ start, symbols }: KnownText, position: number): number | undefined {
  return symbols[position - start];
}

/** A symbol as a person can see it, even if it is a space or a line end. */
export function visibleLetter(symbol: number): string {
  return String.fromCodePoint(symbol).replace(" ", "␣").replace("\n", "↵");
}
