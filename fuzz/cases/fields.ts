// These helpers check the fields of a saved case, which may be damaged or edited by hand.

import { codePoints } from "../../core/code-points.js";
import { InputError } from "../../core/errors.js";
import { type Mode, toSymbol } from "../../core/mode.js";
import { oneOf } from "../../core/options.js";

export type Fields = Readonly<Record<string, unknown>>;
export type AllowedRange = readonly [least: number, most: number];

/** A name and its operands, such as a move that builds a text. */
export type Instruction = readonly [name: string, ...operands: number[]];

const MOST_ITEMS = 1000;

export function readNumber(name: string, value: unknown, [least, most]: AllowedRange): number {
  if (Number.isInteger(value) && least <= (value as number) && (value as number) <= most)
    return value as number;
  throw new InputError(`${name} must be a whole number from ${least} to ${most}`);
}

export function readBoolean(name: string, value: unknown): boolean {
  if (typeof value === "boolean") return value;
  throw new InputError(`${name} must be true or false`);
}

export function readList<Item>(name: string, value: unknown, read: (item: unknown) => Item): Item[] {
  if (Array.isArray(value) && value.length <= MOST_ITEMS) return value.map((item) => read(item));
  throw new InputError(`${name} must be a list of at most ${MOST_ITEMS} items`);
}

/** Reads a string or a list of code points, and returns the symbols that the letters stand for in the mode. */
export function readText(name: string, value: unknown, mode: Mode): Uint32Array {
  if (typeof value !== "string" && !Array.isArray(value)) throw new InputError(`${name} must be a string`);
  const letters: number[] = typeof value === "string" ? codePoints(value) : value;
  return Uint32Array.from(letters, (letter, position) => toSymbol(mode, letter, position));
}

/** `known` gives the range of each operand of each instruction. */
export function readInstructions(
  listName: string,
  value: unknown,
  known: Readonly<Record<string, { readonly operands: readonly AllowedRange[] }>>,
): Instruction[] {
  return readList(listName, value, (item): Instruction => {
    const [first, ...given] = readList(`each of ${listName}`, item, (part) => part);
    const name = oneOf(`each of ${listName}`, first, Object.keys(known));
    const { operands } = known[name];
    return [name, ...operands.map((range, at) => readNumber(`an operand of ${name}`, given[at], range))];
  });
}
