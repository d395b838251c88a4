// Any bytes decode into a case: a header, then a small program of four bytes a move that builds the text.
// jsfuzz mutates the bytes and fast-check shrinks them; smaller bytes make smaller texts. Missing bytes are 0.

import { additive, multiplicative } from "../../core/guarantee.js";
import { MODES } from "../../core/mode.js";
import type { FuzzCase } from "../checks/case.js";
import { drawCuts } from "../checks/chunked.js";
import { HUGE_LETTERS, LETTERS, TextBuilder } from "./families/builder.js";
import { Dice } from "./families/dice.js";
import { FAMILY_NAMES, familyText } from "./families/index.js";

export const HEADER_BYTES = 5;
export const MOVE_BYTES = 4;
const MOST_SYMBOLS = 4096;

/**
 * Level sizes from 12 to 402, sparse bases from 2 to 64, and top levels from 0 to 6. A segment has more due
 * centres than it runs only on levels of 28 or more, or on a low top level, so those take half the list.
 */
const GUARANTEES = [
  ...[1, 0.38, 0.35, 0.25, 0.2, 0.15, 0.1, 0.07, 0.05, 0.025, 0.01, 2, 4, 8, 100].map(multiplicative),
  ...[0, 2, 5, 6, 13, 14, 30, 62, 126].map(additive),
];

/** From 0 to about 1,000: small values exactly, larger ones ever more coarsely. */
function size(byte: number): number {
  return byte + Math.floor((byte / 28) ** 3);
}

/** From 1 to 32, mostly small: a dense segment needs about a hundred of these. */
function halfPeriod(byte: number): number {
  return 1 + (byte % 2 ** (1 + (byte >> 6) + (byte >> 7)));
}

type Move = (text: TextBuilder, a: number, b: number, c: number) => void;

const MOVES: readonly Move[] = [
  (text, a, b, c) => text.noise(1 + (a >> 3), 1 + (b % LETTERS), new Dice(c)),
  // A fresh run, and one whose w is the end of the text so far: runs that meet.
  (text, a, b, c) => text.noise(halfPeriod(b), 2 + (c % 3), new Dice(c)).bounce(halfPeriod(b), size(a)),
  (text, a, b) => text.bounce(halfPeriod(b), size(a)),
  // Periods in periods.
  (text, a, b, c) => text.letter(c % LETTERS).bounce(1 + (b >> 1), size(a)),
  // The whole text mirrored breaks its last run at equal distances; a part of it, at unequal ones.
  (text, a, b) => text.mirrorBefore(text.length - (b % 2), Infinity).spoil(a < 192 ? Infinity : size(b)),
  (text, a, b) => text.mirrorBefore(text.length - (b % 4 === 3 ? 1 : 0), size(a)),
  (text, a, b) => text.repeat(1 + (b >> 2), size(a)),
  (text, a) => text.spoil(size(a) >> 1),
  // A run up to a multiple of a power of two, give or take a little.
  (text, a, b, c) => {
    const grid = 2 ** (3 + (a % 7));
    text.bounce(halfPeriod(b), grid - ((text.length + halfPeriod(b) + (c % 8) - 4) & (grid - 1)));
  },
  // Noise, mirrored at or near such a multiple: the real-time sieves at the edges of blocks and of the window.
  (text, a, b, c) => {
    const grid = 2 ** (7 + (a % 5));
    const offset = c < 128 ? 0 : (c % 32) - 16;
    text.noise(grid - ((text.length + offset) & (grid - 1)), 4, new Dice(c)).mirror(2 * size(b));
  },
  (text, a, b, c) => {
    const family = FAMILY_NAMES[b % FAMILY_NAMES.length];
    for (const symbol of familyText(family, 2 * size(a), text.mode, c)) text.symbol(symbol);
  },
];

export function decodeCase(bytes: ArrayLike<number>): FuzzCase {
  const byte = (index: number): number => bytes[index] ?? 0;
  const mode = MODES[byte(0) % MODES.length];
  const builder = new TextBuilder(MOST_SYMBOLS, mode);
  if (byte(0) >= 224) builder.spellWith(HUGE_LETTERS);
  for (let at = HEADER_BYTES; at < bytes.length && !builder.isFull; at += MOVE_BYTES) {
    MOVES[byte(at) % MOVES.length](builder, byte(at + 1), byte(at + 2), byte(at + 3));
  }
  const text = builder.text().slice();
  return {
    text,
    mode,
    guarantee: GUARANTEES[byte(1) % GUARANTEES.length],
    seed: byte(2) + 256 * byte(3),
    cuts: byte(4) === 0 ? [] : drawCuts(text.length, 2 ** (3 + (byte(4) % 11)), byte(4)),
  };
}
