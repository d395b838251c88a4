// This file turns the letters of a biological sequence into symbols. It ignores case and every kind of space.

import { InputError } from "../../../core/errors.js";
import { describeCodePoint, toBase } from "../../../core/mode.js";
import { malformed } from "../complaints.js";
import { LINE_FEED } from "../constants.js";
import { characterBytes, LOOK_BEHIND, type Slice } from "../slice.js";
import { type Alphabet, lazyAlphabet } from "./alphabet.js";
import { PaddingWatch, WATCHED_LETTERS } from "./padding.js";
import type { PieceWriter } from "./piece-writer.js";
import { isSpace } from "./spaces.js";
import type { ReadContext, Speller } from "./speller.js";

function upperCaseOf(allowed: RegExp, except?: RegExp): () => Alphabet {
  return lazyAlphabet((byte) => {
    const character = String.fromCharCode(byte);
    return allowed.test(character) && !except?.test(character) ? character.toUpperCase().charCodeAt(0) : 0;
  });
}

const [N, X, LOWER_CASE] = [0x4e, 0x58, 0x20];

function baseAlphabets(baseOf: (byte: number) => number): Record<"all" | "unmasked", () => Alphabet> {
  return {
    all: lazyAlphabet(baseOf),
    unmasked: lazyAlphabet((byte) => (baseOf(byte) !== 0 && byte & LOWER_CASE ? N : baseOf(byte))),
  };
}

const TYPED_BASES = baseAlphabets(toBase);
/** Some maskers write X where others write N. */
const SAVED_BASES = baseAlphabets((byte) => toBase((byte & ~LOWER_CASE) === X ? N : byte));
const [LETTERS, LETTERS_STOPS_AND_GAPS] = [/[a-z]/i, /[a-z*.-]/i].map((allowed) => ({
  whole: upperCaseOf(allowed),
  watching: upperCaseOf(allowed, WATCHED_LETTERS),
}));

export class Residues implements Speller {
  readonly keepsLineEnds = false;
  /** How many characters of the record `letters` has left out, spaces aside, and where the first was. */
  private ignored = 0;
  private firstIgnored = 0;
  private readonly slice: Slice;
  private readonly out: PieceWriter;
  private readonly whole: Alphabet;
  private alphabet: Alphabet;
  private padding: PaddingWatch | undefined;

  /** `isPlain` says that the input has no headers, so it may be a table or a title that was taken for bases. */
  constructor(
    private readonly context: ReadContext,
    private readonly isPlain = false,
  ) {
    const { mode, letters, verbatim, skipMasked } = context.reading;
    this.slice = context.slice;
    this.out = context.out;
    if (mode === "dna") {
      const { all, unmasked } = verbatim ? TYPED_BASES : SAVED_BASES;
      this.alphabet = this.whole = skipMasked ? unmasked() : all();
    } else {
      const { whole, watching } = letters ? LETTERS : LETTERS_STOPS_AND_GAPS;
      this.whole = whole();
      this.alphabet = watching();
      this.padding = new PaddingWatch(context);
    }
  }

  /** The record's length as it was written, gaps and all. */
  get written(): number {
    return this.out.position + this.ignored;
  }

  /** Also stops at a byte that is no symbol and for which `isMarkup` holds: one with a meaning in the format. */
  read(from: number, isMarkup?: (byte: number, at: number) => boolean): number {
    const { slice } = this;
    for (let at = from; ; ) {
      at = this.out.addRun(at, this.alphabet);
      const byte = slice.bytes[at];
      if (byte === LINE_FEED || isMarkup?.(byte, at)) return at;
      if (this.whole.symbols[byte] !== 0) at = this.readWatched(at);
      else {
        const codePoint = slice.codePointAt(at);
        if (!isSpace(codePoint)) this.ignore(codePoint, at);
        at += characterBytes(byte);
      }
    }
  }

  /** Reads on through all the lines that hold only letters. The kernel says how many line ends that passed. */
  readCleanLines(from: number): number {
    return this.out.addLines(from, this.alphabet, this.slice.length);
  }

  endLine(): void {}

  close(): void {
    const { out } = this;
    this.padding?.endRecord();
    if (this.padding?.isOver) this.stopWatching();
    if (this.ignored > 0 && this.firstIgnored < out.position) {
      this.context.warnings.add(
        "positions",
        { record: out.record },
        "--letters left out gaps or other signs, so positions count letters only, and are not those of the record as given",
      );
    }
    this.ignored = 0;
  }

  /** Leaves out a character that is no symbol, or refuses it. It stands at `at`. */
  ignore(codePoint: number, at: number): void {
    const { mode, letters } = this.context.reading;
    const character = String.fromCodePoint(codePoint);
    if (letters && !/\p{L}/u.test(character)) {
      if (this.ignored++ === 0) this.firstIgnored = this.out.position;
      return;
    }
    const found = `${describeCodePoint(codePoint)} at position ${this.out.position}`;
    // Among other signs, --letters would take the words of a title or the rows of a table for bases.
    const isNumbering = /\d/.test(character) && !this.isPlain && this.isIndented(at);
    const advice =
      isNumbering || /[*.-]/.test(character) ? "; --letters skips it, but would take words for sequence" : "";
    if (mode === "dna") throw new InputError(`${found} is not a DNA or RNA base${advice}`);
    throw malformed(`${found} is not a sequence letter${advice}`, mode);
  }

  /** Whether only spaces come before `at` in its line. */
  private isIndented(at: number): boolean {
    let before = at - 1;
    while (before > at - LOOK_BEHIND && [9, 0x20].includes(this.slice.byteAt(before))) before--;
    return this.slice.byteAt(before) === LINE_FEED;
  }

  private readWatched(from: number): number {
    const { bytes } = this.slice;
    const padding = this.padding as PaddingWatch;
    const symbol = this.whole.symbols[bytes[from]];
    let at = from;
    for (; bytes[at] === bytes[from] && !padding.isOver; at++) {
      padding.see(symbol);
      this.out.add(symbol);
    }
    if (padding.isOver) this.stopWatching();
    return at;
  }

  private stopWatching(): void {
    this.padding = undefined;
    this.alphabet = this.whole;
  }
}
