// This file defines a case: one input, with the mode and the guarantee that it is judged under.

import { type Mode, toSymbol } from "../../core/mode.js";
import type { Problem } from "../../core/options.js";
import type { ExactInput } from "./exact.js";
import { FoldedText } from "./far/folded-text.js";
import type { LargeInput } from "./large/input.js";
import type { ListInput } from "./list.js";
import { lengthOfMoves, textOfMoves } from "./moves.js";

/** A text that all engines read side by side. */
export interface TextInput {
  readonly kind: "text";
  readonly text: Uint32Array;
  /** The positions at which chunks end, in order, for the copies of the engines that are fed in chunks. */
  readonly cuts: readonly number[];
  /** Whether the slow `reference` engine runs too. */
  readonly withReference: boolean;
}

/** A text that is sent to a user's program. */
export interface LineInput {
  readonly kind: "line";
  /** The code points as they are sent. In dna mode, `u` or `R` may be just what the program fails on. */
  readonly text: Uint32Array;
  /** Whether the program answers after every symbol, and not only after the last. */
  readonly prefixes: boolean;
  /** Whether it must give the reference's own answers, and not only keep the guarantee. */
  readonly equal: boolean;
}

export type Input = TextInput | LineInput | LargeInput | ListInput | ExactInput;

/** The seed fixes the fingerprints, and how `list` and `exact` get their records cut. It never makes the input. */
export interface Case<Kind extends Input = Input> extends Problem {
  /** The name of the subject that the case is for. */
  readonly subject: string;
  readonly input: Kind;
}

export function symbolsOfLine({ text }: Pick<LineInput, "text">, mode: Mode): Uint32Array {
  return text.map((letter, position) => toSymbol(mode, letter, position));
}

/** Returns the symbols of a case that is one text of at most `most` symbols, counted from position 0. */
export function wholeText({ input, mode }: Case, most = Infinity): Uint32Array | undefined {
  switch (input.kind) {
    case "text":
    case "line":
      return input.text.length <= most ? symbolsOfLine(input, mode) : undefined;
    case "folded":
      return input.to <= most ? new FoldedText({ ...input, mode }).symbols(0, input.to) : undefined;
    case "long":
      return input.from === 0 && lengthOfMoves(input.moves) <= most
        ? textOfMoves(input.moves, mode)
        : undefined;
    case "list":
    case "exact":
      return input.records.length === 1 && input.records[0].length <= most ? input.records[0] : undefined;
    case "calls":
      return undefined;
  }
}
