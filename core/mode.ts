// This file defines what counts as a palindrome in each mode, and which numbers are symbols.

import { InputError } from "./errors.js";

export const MODES = ["any", "even", "dna"] as const;

/**
 * `any`: odd and even lengths. `even`: even lengths only. `dna`: equal to its reverse complement.
 *
 * @example
 * ```ts
 * import { longestPalindrome, type Mode } from "palstream";
 *
 * const modes: Mode[] = ["any", "even", "dna"];
 * console.log(modes.map((mode) => longestPalindrome("GAATTCTTA", { mode }).text).join(" "));
 * // => ATTCTTA AA GAATTC
 * ```
 */
export type Mode = (typeof MODES)[number];

/** Symbols are code points. In mode dna they are only those of A, C, G, T and N, as `toSymbol` gives them. */
export type Symbols = Uint8Array | Uint32Array;

export const MAX_CODE_POINT = 0x10ffff;

/** The partner of N. It is no base, so nothing pairs with N. */
export const NO_PARTNER = 0;

function asciiTable(groups: Record<string, string>): Uint8Array {
  const table = new Uint8Array(128);
  for (const [value, letters] of Object.entries(groups)) {
    for (const letter of letters) table[letter.charCodeAt(0)] = value.charCodeAt(0);
  }
  return table;
}

const BASES = asciiTable({ A: "Aa", C: "Cc", G: "Gg", T: "TtUu", N: "NRYSWKMBDHVnryswkmbdhv" });

const BASE_A = 65;
const BASE_C = 67;
const BASE_G = 71;
const BASE_T = 84;

function complementOf(base: number): number {
  if (base === BASE_A) return BASE_T;
  if (base === BASE_C) return BASE_G;
  if (base === BASE_G) return BASE_C;
  if (base === BASE_T) return BASE_A;
  return NO_PARTNER;
}

/** On DNA a table is faster than the tests above, as a processor cannot predict them. */
const COMPLEMENTS = Array.from({ length: 128 }, (_, base) => complementOf(base));

/** The symbol that must stand opposite `symbol` in a palindrome. */
export function partner(mode: Mode, symbol: number): number {
  return mode === "dna" ? COMPLEMENTS[symbol] : symbol;
}

/** The base that a code point stands for, or 0: case is ignored, U is T, and every ambiguity code is N. */
export function toBase(codePoint: number): number {
  return BASES[codePoint] ?? 0;
}

/** Names a code point in a message without ever printing a control character. */
export function describeCodePoint(codePoint: number): string {
  const number = `U+${codePoint.toString(16).toUpperCase().padStart(4, "0")}`;
  const character = String.fromCodePoint(codePoint);
  return /[\p{L}\p{N}\p{P}\p{S}]/u.test(character) ? `"${character}" (${number})` : number;
}

/** The symbol that an engine is given for a code point. `position` is used only in the error message. */
export function toSymbol(mode: Mode, codePoint: number, position: number): number {
  if (!Number.isInteger(codePoint) || codePoint < 0 || codePoint > MAX_CODE_POINT) {
    throw new InputError(`the symbol at position ${position} is not a code point from 0 to 0x10FFFF`);
  }
  if (mode !== "dna") return codePoint;
  const base = toBase(codePoint);
  if (base === 0) {
    throw new InputError(`${describeCodePoint(codePoint)} at position ${position} is not a DNA or RNA base`);
  }
  return base;
}

/** The symbols of a whole string, code point by code point, with no normalisation. */
export function toSymbols(mode: Mode, text: string): Uint32Array {
  return Uint32Array.from([...text], (character, position) =>
    toSymbol(mode, character.codePointAt(0) as number, position),
  );
}
