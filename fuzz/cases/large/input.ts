// This file defines the large cases, which are described by a few numbers because their texts are too long to store.
// Saved cases hold these descriptions, so the meaning of one must never change.

import { InputError } from "../../../core/errors.js";
import { MAX_SYMBOLS } from "../../../core/limits.js";
import { type Mode, partner, toSymbol } from "../../../core/mode.js";
import { oneOf, type Problem } from "../../../core/options.js";
import { durationOf, type Folds } from "../far/folded-text.js";
import {
  type AllowedRange,
  type Fields,
  type Instruction,
  readBoolean,
  readInstructions,
  readList,
  readNumber,
} from "../fields.js";
import { lengthOfMoves, MOST_FED, type Move, readMoves } from "../moves.js";

export const FAST_ENGINES = ["optimized", "realtime"] as const;
export type FastEngine = (typeof FAST_ENGINES)[number];

export interface Feeding {
  readonly engine: FastEngine;
  /** How many symbols it gets at a time. */
  readonly chunk: number;
  /** Whether `realtime` makes no fingerprint until it needs one. */
  readonly lazy: boolean;
}

/** The engine jumps to `from` in a folded text (../far/folded-text.ts), and is fed from there to `to`. */
export interface FoldedInput extends Feeding {
  readonly kind: "folded";
  readonly line: readonly number[];
  readonly folds: readonly Folds[];
  readonly from: number;
  readonly to: number;
}

/** The engine jumps over `from` symbols without a palindrome, and is fed the text that the moves make. */
export interface LongInput extends Feeding {
  readonly kind: "long";
  readonly from: number;
  readonly moves: readonly Move[];
}

/** Parts of `optimized` are called on their own (../../checks/large/calls.ts). */
export interface CallsInput {
  readonly kind: "calls";
  readonly calls: readonly Instruction[];
}

export type LargeInput = FoldedInput | LongInput | CallsInput;

export interface LargeCase<Kind extends LargeInput = LargeInput> extends Problem {
  readonly input: Kind;
}

const COUNT: AllowedRange = [0, MOST_FED];
const POSITION: AllowedRange = [1, 2 ** 43];
const RESIDUE: AllowedRange = [-(2 ** 49), 2 ** 49];

const CALLS: Record<string, { operands: AllowedRange[] }> = {
  gcd: { operands: [POSITION, POSITION] },
  inverseMod: { operands: [POSITION, POSITION] },
  mod: { operands: [RESIDUE, POSITION] },
  mulAdd: { operands: [RESIDUE, RESIDUE, RESIDUE, [1, 2 ** 50]] },
  trailingZeros: { operands: [POSITION] },
  run: { operands: [[1, 2 ** 24], COUNT, COUNT, COUNT] },
  levels: { operands: [[3, 38]] },
  landmarks: {
    operands: [
      [12, 2 ** 42],
      [0, 64],
      [1, 2 ** 22],
    ],
  },
};

export function isPalindromeFree(line: readonly number[], mode: Mode): boolean {
  return line.every((letter, at) => {
    const [next, afterNext] = [1, 2].map((offset) => line[(at + offset) % line.length]);
    return partner(mode, letter) !== next && (mode !== "any" || letter !== afterNext);
  });
}

function readFolded(fields: Fields, mode: Mode): Omit<FoldedInput, keyof Feeding> {
  const line = readList("line", fields.line, (letter) => toSymbol(mode, letter as number, 0));
  const hasPartners = mode !== "dna" || line.every((letter) => partner(mode, letter) !== 0);
  if (line.length === 0 || !hasPartners || !isPalindromeFree(line, mode)) {
    throw new InputError("line must have letters, each with a partner, and no palindrome");
  }
  const folds = readList("folds", fields.folds, (item): Folds => {
    const [halves, count] = readList("each of folds", item, (part) =>
      readNumber("a number in folds", part, POSITION),
    );
    if (!(halves >= 2 && count >= 1) || (mode !== "any" && halves % 2 === 1)) {
      throw new InputError(
        "each of folds must be [halves, count], with at least 2 halves, and even unless the mode is any",
      );
    }
    return [halves, count];
  });
  readNumber("the halves of all folds", durationOf(folds), [0, 2 ** 46]);
  const from = readNumber("from", fields.from, [0, MAX_SYMBOLS]);
  const to = readNumber("to", fields.to, [from, Math.min(MAX_SYMBOLS, from + MOST_FED)]);
  return { kind: "folded", line, folds, from, to };
}

/** Throws an `InputError` or an `OptionError` for anything that is no large case. */
export function readLargeInput(value: unknown, mode: Mode): LargeInput {
  const fields = Object(value) as Fields;
  const kind = oneOf("kind", fields.kind, ["folded", "long", "calls"]);
  if (kind === "calls") return { kind, calls: readInstructions("calls", fields.calls, CALLS) };
  const engine = oneOf("engine", fields.engine, FAST_ENGINES);
  const chunk = readNumber("chunk", fields.chunk, [1, MOST_FED]);
  const lazy = readBoolean("lazy", fields.lazy);
  if (kind === "folded") return { ...readFolded(fields, mode), engine, chunk, lazy };
  const moves = readMoves(fields.moves);
  const length = readNumber("the length of the text", lengthOfMoves(moves), COUNT);
  const from = readNumber("from", fields.from, [0, MAX_SYMBOLS - length]);
  return { kind, engine, from, moves, chunk, lazy };
}
