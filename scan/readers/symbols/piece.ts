// This file describes what the readers give. A record comes in pieces, so that none is ever held whole.

import type { Symbols } from "../../../core/mode.js";

/** A symbol was written as `text`, after the ignored `gap`. Without a gap, the symbol before came from `text` too. */
export interface Origin {
  readonly gap: string | undefined;
  readonly text: string;
}

export interface Piece {
  readonly record: string;
  /** A view of a buffer that the next batch of pieces overwrites. */
  readonly symbols: Symbols;
  /** Set once the record is known to be whole. */
  readonly last: boolean;
  /** Where only a region is read, this many symbols of the record come before that. */
  readonly offset?: number;
  /** One for each symbol, where they were asked for. */
  readonly origins: readonly Origin[] | undefined;
}
