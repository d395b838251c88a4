// This file decodes any bytes into a short text for the engines. Five bytes choose the settings, and every four
// after them choose a few moves. fast-check generates the bytes for `palstream fuzz`, and jsfuzz mutates them.
// Smaller bytes make smaller texts, and missing bytes count as 0.

import { additive, multiplicative } from "../../core/guarantee.js";
import { MODES, type Mode } from "../../core/mode.js";
import { drawCuts } from "../checks/chunked.js";
import type { Case, TextInput } from "./case.js";
import { HUGE_LETTERS, LETTERS, TextBuilder } from "./families/builder.js";
import { FAMILY_NAMES } from "./families/index.js";
import { applyMoves, type Move } from "./moves.js";

export const HEADER_BYTES = 5;
export const PATTERN_BYTES = 4;
const MOST_SYMBOLS = 4096;

/**
 * These give level sizes from 12 to 402, sparse bases from 2 to 64, and top levels from 0 to 6. A segment has more
 * due centres than it runs only on levels of 28 or more, or on a low top level, so those take half the list.
 */
const GUARANTEES = [
  ...[1, 0.38, 0.35, 0.25, 0.2, 0.15, 0.1, 0.07, 0.05, 0.025, 0.01, 2, 4, 8, 100].map(multiplicative),
  ...[0, 2, 5, 6, 13, 14, 30, 62, 126].map(additive),
];

/** Returns a size from 0 to about 1,000. Small sizes are all there, and larger ones lie ever further apart. */
function size(byte: number): number {
  return byte + Math.floor((byte / 28) ** 3);
}

/** Returns a length from 1 to 32. Most are small, because a dense segment needs about a hundred of them. */
function halfPeriod(byte: number): number {
  return 1 + (byte % 2 ** (1 + (byte >> 6) + (byte >> 7)));
}

/** With w the last `half` of the `length` symbols so far, appends wᴿ and then `count` symbols of (w·wᴿ)^∞. */
function periodicRun(length: number, half: number, count: number): Move[] {
  const width = Math.min(half, length);
  return [
    ["mirror", width, 0],
    ["repeat", count, 2 * width],
  ];
}

/** Chooses moves by three bytes, for a text that has `length` symbols so far. */
type Pattern = (length: number, a: number, b: number, c: number) => Move[];

const PATTERNS: readonly Pattern[] = [
  (_, a, b, c) => [["letters", 1 + (a >> 3), 1 + (b % LETTERS), c]],
  // A fresh periodic run.
  (length, a, b, c) => [
    ["letters", halfPeriod(b), 2 + (c % 3), c],
    ...periodicRun(length + halfPeriod(b), halfPeriod(b), size(a)),
  ],
  // A run that takes its period from the end of the text, so that two runs overlap.
  (length, a, b) => periodicRun(length, halfPeriod(b), size(a)),
  // A run whose period contains an earlier run.
  (length, a, b, c) => [["letter", 1, c % LETTERS], ...periodicRun(length + 1, 1 + (b >> 1), size(a))],
  // Mirroring the whole text breaks its last run at equal distances, and mirroring a part at unequal ones.
  (length, a, b) => [
    ["mirror", length, b % 2],
    ["spoil", a < 192 ? MOST_SYMBOLS : size(b)],
  ],
  (_, a, b) => [["mirror", size(a), b % 4 === 3 ? 1 : 0]],
  (_, a, b) => [["repeat", size(a), 1 + (b >> 2)]],
  (_, a) => [["spoil", size(a) >> 1]],
  // A run that ends at or near a multiple of a power of two.
  (length, a, b, c) => {
    const grid = 2 ** (3 + (a % 7));
    return periodicRun(length, halfPeriod(b), grid - ((length + halfPeriod(b) + (c % 8) - 4) & (grid - 1)));
  },
  // A centre at or near such a multiple, which tests `realtime` at the edges of its blocks and of its window.
  (length, a, b, c) => {
    const grid = 2 ** (7 + (a % 5));
    const offset = c < 128 ? 0 : (c % 32) - 16;
    return [
      ["letters", grid - ((length + offset) & (grid - 1)), 4, c],
      ["mirror", 2 * size(b), 0],
    ];
  },
  (_, a, b, c) => [["family", 2 * size(a), b % FAMILY_NAMES.length, c]],
];

/** The slow reference is left out of the case. A mode that is given replaces the one in the bytes. */
export function decodeCase(bytes: ArrayLike<number>, givenMode?: Mode): Case<TextInput> {
  const byte = (index: number): number => bytes[index] ?? 0;
  const mode = givenMode ?? MODES[byte(0) % MODES.length];
  const builder = new TextBuilder(MOST_SYMBOLS, mode);
  if (byte(0) >= 224) builder.spellWith(HUGE_LETTERS);
  for (let at = HEADER_BYTES; at < bytes.length && !builder.isFull; at += PATTERN_BYTES) {
    const pattern = PATTERNS[byte(at) % PATTERNS.length];
    applyMoves(builder, pattern(builder.length, byte(at + 1), byte(at + 2), byte(at + 3)));
  }
  const text = builder.text().slice();
  const cuts = byte(4) === 0 ? [] : drawCuts(text.length, 2 ** (3 + (byte(4) % 11)), byte(4));
  return {
    subject: "lockstep",
    mode,
    guarantee: GUARANTEES[byte(1) % GUARANTEES.length],
    seed: byte(2) + 256 * byte(3),
    input: { kind: "text", text, cuts, withReference: false },
  };
}
