// A large case is a small program. Programs are stored, so what one means must never change.

import { InputError } from "../../../core/errors.js";
import { MAX_SYMBOLS } from "../../../core/limits.js";
import { MAX_CODE_POINT, type Mode, partner, toSymbol } from "../../../core/mode.js";
import { oneOf, type Problem } from "../../../core/options.js";
import { durationOf, type Legs } from "../far/walk.js";

export const FAST_ENGINES = ["optimized", "realtime"] as const;
export type FastEngine = (typeof FAST_ENGINES)[number];

export interface Feeding {
  readonly engine: FastEngine;
  /** How many symbols it gets at a time. */
  readonly chunk: number;
  /** Whether `realtime` makes no fingerprint until it needs one. */
  readonly lazy: boolean;
}

/** The engine jumps to `from` in a walk (walk/walk.ts), and is fed from there to `to`. */
export interface WalkProgram extends Feeding {
  readonly kind: "walk";
  readonly line: readonly number[];
  readonly legs: readonly Legs[];
  readonly from: number;
  readonly to: number;
}

/** A name and its operands. */
export type Instruction = readonly [name: string, ...operands: number[]];

/** The engine jumps over `from` symbols without a palindrome, and is fed the text that the moves make (moves.ts). */
export interface LongProgram extends Feeding {
  readonly kind: "long";
  readonly from: number;
  readonly moves: readonly Instruction[];
}

/** Parts of `optimized` are called on their own (checks/calls.ts). */
export interface CallsProgram {
  readonly kind: "calls";
  readonly calls: readonly Instruction[];
}

/** A case of fuzz/checks/list/ or fuzz/checks/exact/. It is drawn from the seed, and so may differ between releases. */
export interface SeededProgram {
  readonly kind: "list" | "exact";
}

export type Program = WalkProgram | LongProgram | CallsProgram | SeededProgram;

export interface LargeCase<Kind extends Program = Program> extends Problem {
  readonly program: Kind;
}

/** The most symbols that a program feeds, and the most items in one of its lists. */
export const MOST_FED = 2 ** 25;
const MOST_ITEMS = 1000;

type Bounds = readonly [least: number, most: number];
type Signatures = Readonly<Record<string, readonly Bounds[]>>;

const COUNT: Bounds = [0, MOST_FED];
const POSITION: Bounds = [1, 2 ** 43];
const RESIDUE: Bounds = [-(2 ** 49), 2 ** 49];

const MOVES: Signatures = {
  noise: [COUNT, [0, MAX_CODE_POINT], [1, MAX_CODE_POINT + 1], [0, 2 ** 32]],
  mirror: [COUNT, COUNT],
  repeat: [COUNT, COUNT],
  spoil: [COUNT],
  twist: [COUNT, [0, 20]],
};

const CALLS: Signatures = {
  gcd: [POSITION, POSITION],
  inverseMod: [POSITION, POSITION],
  mod: [RESIDUE, POSITION],
  mulAdd: [RESIDUE, RESIDUE, RESIDUE, [1, 2 ** 50]],
  trailingZeros: [POSITION],
  run: [[1, 2 ** 24], COUNT, COUNT, COUNT],
  landmarks: [
    [12, 2 ** 42],
    [0, 64],
    [1, 2 ** 22],
  ],
};

function within(name: string, value: unknown, [least, most]: Bounds): number {
  if (Number.isInteger(value) && least <= (value as number) && (value as number) <= most)
    return value as number;
  throw new InputError(`${name} must be a whole number from ${least} to ${most}`);
}

function listOf<Item>(name: string, value: unknown, read: (item: unknown) => Item): Item[] {
  if (Array.isArray(value) && value.length <= MOST_ITEMS) return value.map((item) => read(item));
  throw new InputError(`${name} must be a list of at most ${MOST_ITEMS} items`);
}

function instructions(list: string, value: unknown, signatures: Signatures): Instruction[] {
  return listOf(list, value, (item): Instruction => {
    const [first, ...operands] = listOf(`each of ${list}`, item, (part) => part);
    const name = oneOf(`each of ${list}`, first, Object.keys(signatures));
    return [
      name,
      ...signatures[name].map((bounds, at) => within(`an operand of ${name}`, operands[at], bounds)),
    ];
  });
}

export function isPalindromeFree(line: readonly number[], mode: Mode): boolean {
  return line.every((letter, at) => {
    const [next, afterNext] = [1, 2].map((offset) => line[(at + offset) % line.length]);
    return partner(mode, letter) !== next && (mode !== "any" || letter !== afterNext);
  });
}

function readWalk(fields: Record<string, unknown>, mode: Mode): Omit<WalkProgram, keyof Feeding> {
  const line = listOf("line", fields.line, (letter) => toSymbol(mode, letter as number, 0));
  const hasPartners = mode !== "dna" || line.every((letter) => partner(mode, letter) !== 0);
  if (line.length === 0 || !hasPartners || !isPalindromeFree(line, mode)) {
    throw new InputError("line must have letters, each with a partner, and no palindrome");
  }
  const legs = listOf("legs", fields.legs, (item): Legs => {
    const [halves, count] = listOf("each of legs", item, (part) => within("a leg", part, POSITION));
    if (!(halves >= 2 && count >= 1) || (mode !== "any" && halves % 2 === 1)) {
      throw new InputError(
        "each of legs must be [halves, count], with at least 2 halves, and even unless the mode is any",
      );
    }
    return [halves, count];
  });
  within("the halves of all legs", durationOf(legs), [0, 2 ** 46]);
  const from = within("from", fields.from, [0, MAX_SYMBOLS]);
  const to = within("to", fields.to, [from, Math.min(MAX_SYMBOLS, from + MOST_FED)]);
  return { kind: "walk", line, legs, from, to };
}

export function lengthOfMoves(moves: readonly Instruction[]): number {
  return moves.reduce((sum, [name, count]) => (name === "spoil" || name === "twist" ? sum : sum + count), 0);
}

/** Throws an `InputError` or an `OptionError` for anything that is no program. */
export function readProgram(value: unknown, mode: Mode): Program {
  const fields = Object(value) as Record<string, unknown>;
  const kind = oneOf("a program's kind", fields.kind, ["walk", "long", "calls", "list", "exact"]);
  if (kind === "list" || kind === "exact") return { kind };
  if (kind === "calls") return { kind, calls: instructions("calls", fields.calls, CALLS) };
  const engine = oneOf("engine", fields.engine, FAST_ENGINES);
  const chunk = within("chunk", fields.chunk, [1, MOST_FED]);
  const { lazy } = fields;
  if (typeof lazy !== "boolean") throw new InputError("lazy must be true or false");
  if (kind === "walk") return { ...readWalk(fields, mode), engine, chunk, lazy };
  const moves = instructions("moves", fields.moves, MOVES);
  const length = within("the length of the text", lengthOfMoves(moves), COUNT);
  const from = within("from", fields.from, [0, MAX_SYMBOLS - length]);
  return { kind, engine, from, moves, chunk, lazy };
}
