// This file defines the moves from which the fuzzers build texts, short and long alike. A move appends symbols to
// the text so far, or changes one. Saved cases hold moves, so the meaning of a move must never change.

import { MAX_CODE_POINT, type Mode } from "../../core/mode.js";
import { LAST_LETTER, LETTERS, TextBuilder } from "./families/builder.js";
import { Dice } from "./families/dice.js";
import { FAMILY_NAMES, familyText } from "./families/index.js";
import { type AllowedRange, type Instruction, readInstructions } from "./fields.js";

export type Move = Instruction;

interface MoveKind {
  /** The first operand is the number of symbols to append, unless the move only changes a symbol. */
  readonly operands: readonly AllowedRange[];
  readonly onlyChanges?: true;
  apply(text: TextBuilder, ...operands: number[]): void;
}

/** The most symbols that one case feeds to an engine. */
export const MOST_FED = 2 ** 25;

const COUNT: AllowedRange = [0, MOST_FED];
const SEED: AllowedRange = [0, 2 ** 32];

const MOVES: Readonly<Record<string, MoveKind>> = {
  /** Appends copies of one letter of the builder's alphabet. */
  letter: {
    operands: [COUNT, [0, LAST_LETTER]],
    apply(text, count, letter) {
      for (let left = count; left > 0; left--) text.letter(letter);
    },
  },
  /** Appends random letters from the start of the builder's alphabet. */
  letters: {
    operands: [COUNT, [1, LETTERS], SEED],
    apply: (text, count, letters, seed) => text.noise(count, letters, new Dice(seed)),
  },
  /** Appends random symbols from the `letters` code points that start at `lowest`, or in dna mode from ATCGN. */
  noise: {
    operands: [COUNT, [0, MAX_CODE_POINT], [1, MAX_CODE_POINT + 1], SEED],
    apply(text, count, lowest, letters, seed) {
      const dice = new Dice(seed);
      if (text.mode === "dna") text.noise(count, Math.min(letters, LETTERS), dice);
      else
        for (let left = count; left > 0; left--)
          text.symbol(Math.min(lowest + dice.below(letters), MAX_CODE_POINT));
    },
  },
  /** Appends a member of a text family. */
  family: {
    operands: [COUNT, [0, FAMILY_NAMES.length - 1], SEED],
    apply(text, count, family, seed) {
      for (const symbol of familyText(FAMILY_NAMES[family], count, text.mode, seed)) text.symbol(symbol);
    },
  },
  /** Appends the mirror image of what comes before the last `skipped` symbols. */
  mirror: {
    operands: [COUNT, COUNT],
    apply: (text, count, skipped) => text.mirrorBefore(text.length - skipped, count),
  },
  /** Continues the text with a period. */
  repeat: {
    operands: [COUNT, COUNT],
    apply: (text, count, period) => text.repeat(period, count),
  },
  /** Replaces the symbol that is `distance` before the last with another letter. */
  spoil: {
    operands: [COUNT],
    onlyChanges: true,
    apply: (text, distance) => text.spoil(distance),
  },
  /** Flips one bit of the symbol that is `distance` before the last, unless that would leave no valid symbol. */
  twist: {
    operands: [COUNT, [0, 20]],
    onlyChanges: true,
    apply(text, distance, bit) {
      const [symbols, at] = [text.text(), text.length - 1 - distance];
      if (text.mode !== "dna" && at >= 0 && (symbols[at] ^ (1 << bit)) <= MAX_CODE_POINT)
        symbols[at] ^= 1 << bit;
    },
  },
  /** Shifts every symbol so far out of its lowest byte, which is all that the sieves and the filter of `realtime` see. */
  lift: {
    operands: [[8, 20]],
    onlyChanges: true,
    apply(text, bits) {
      const symbols = text.text();
      if (text.mode !== "dna")
        symbols.set(symbols.map((symbol) => (symbol * 2 ** bits) % (MAX_CODE_POINT + 1)));
    },
  },
};

export function applyMoves(text: TextBuilder, moves: readonly Move[]): TextBuilder {
  for (const [name, ...operands] of moves) MOVES[name].apply(text, ...operands);
  return text;
}

/** The text is shorter than this where a move reaches back past its start. */
export function lengthOfMoves(moves: readonly Move[]): number {
  return moves.reduce((sum, [name, count]) => (MOVES[name].onlyChanges ? sum : sum + count), 0);
}

export function textOfMoves(moves: readonly Move[], mode: Mode): Uint32Array {
  return applyMoves(new TextBuilder(lengthOfMoves(moves), mode), moves).text();
}

export function readMoves(value: unknown): Move[] {
  return readInstructions("moves", value, MOVES);
}
