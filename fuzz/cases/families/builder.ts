// This file builds a text step by step, for the families and for the moves in ../moves.ts. Symbols past the
// builder's capacity are dropped, so a caller need not count them.

import { type Mode, NO_PARTNER, partner, toSymbols } from "../../../core/mode.js";
import type { Dice } from "./dice.js";

const BASES = toSymbols("dna", "ATCGN");
const PLAIN = toSymbols("any", "abcde");

/** These are the ends of the range, and code points that are equal in their low 8 or 16 bits. */
export const HUGE_LETTERS = Uint32Array.of(0x10ffff, 0xffff, 0, 0x100000, 0xff);

/** Every alphabet has five letters. The last is N in dna mode, which pairs with nothing. */
export const LETTERS = 5;
export const LAST_LETTER = LETTERS - 1;

export class TextBuilder {
  length = 0;
  private readonly symbols: Uint32Array;
  private alphabet: Uint32Array;

  constructor(
    readonly capacity: number,
    readonly mode: Mode,
  ) {
    this.symbols = new Uint32Array(capacity);
    this.alphabet = mode === "dna" ? BASES : PLAIN;
  }

  get isFull(): boolean {
    return this.length === this.capacity;
  }

  text(): Uint32Array {
    return this.symbols.subarray(0, this.length);
  }

  /** Changes the alphabet from here on. In dna mode there is only one. */
  spellWith(alphabet: Uint32Array): this {
    if (this.mode !== "dna") this.alphabet = alphabet;
    return this;
  }

  symbol(symbol: number): this {
    if (!this.isFull) this.symbols[this.length++] = symbol;
    return this;
  }

  letter(letter: number): this {
    return this.symbol(this.alphabet[letter]);
  }

  /** Appends the shortest palindrome that starts with the letter. In dna mode that is the base and its partner. */
  atom(letter: number): this {
    return this.letter(letter).mirror(this.mode === "dna" ? 1 : 0);
  }

  /** Appends `count` random letters, from the first `letters` of the alphabet. */
  noise(count: number, letters: number, dice: Dice): this {
    for (let left = count; left > 0 && !this.isFull; left--) this.letter(dice.below(letters));
    return this;
  }

  /** Appends the mirror image of the last `count` symbols, which makes an even palindrome of them. */
  mirror(count: number): this {
    return this.mirrorBefore(this.length, count);
  }

  /** Appends the mirror image of the `count` symbols before `end`. */
  mirrorBefore(end: number, count: number): this {
    for (let from = end - 1; from >= Math.max(0, end - count) && !this.isFull; from--) {
      const opposite = partner(this.mode, this.symbols[from]);
      this.symbol(this.mode === "dna" && opposite === NO_PARTNER ? this.symbols[from] : opposite);
    }
    return this;
  }

  /** Goes on with the period for `count` symbols. */
  repeat(period: number, count: number): this {
    if (period < 1 || period > this.length) return this;
    for (let left = count; left > 0 && !this.isFull; left--) this.symbol(this.symbols[this.length - period]);
    return this;
  }

  /** With w the last `half` symbols, goes on as (w·wᴿ)^∞ for `count` symbols after w·wᴿ. */
  bounce(half: number, count: number): this {
    const width = Math.min(half, this.length);
    return this.mirror(width).repeat(2 * width, count);
  }

  /** Replaces the symbol that is `distance` before the last by another letter. */
  spoil(distance: number): this {
    const at = this.length - 1 - distance;
    if (at >= 0) this.symbols[at] = this.alphabet[this.symbols[at] === this.alphabet[0] ? 1 : 0];
    return this;
  }
}

/** A family appends at least one symbol, and fits itself to the builder's capacity. */
export type Family = (text: TextBuilder, dice: Dice) => void;
