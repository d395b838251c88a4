// This file turns prose into symbols. The latest character is held back until the next one shows that no accent follows
// it.

import { LINE_FEED } from "../constants.js";
import { characterBytes, type Slice } from "../slice.js";
import { type Alphabet, lazyAlphabet } from "./alphabet.js";
import { type CharacterFolding, joinsPrevious, MAX_MARKS, NOTHING, SEVERAL } from "./folding.js";
import type { PieceWriter } from "./piece-writer.js";
import type { Speller } from "./speller.js";

/** Of a longer stretch between two letters, an origin keeps this much. */
export const MAX_GAP = 4096;

const NONE = -1;

const alphabets = new Map<CharacterFolding, Alphabet>();

function alphabetOf(folding: CharacterFolding): Alphabet {
  const alphabet = alphabets.get(folding) ?? lazyAlphabet((byte) => Math.max(0, folding.single(byte)))();
  alphabets.set(folding, alphabet);
  return alphabet;
}

export class Characters implements Speller {
  readonly keepsLineEnds: boolean;
  private readonly alphabet: Alphabet;
  private held = NONE;
  private marks: number[] = [];
  private gap = "";

  constructor(
    private readonly slice: Slice,
    private readonly out: PieceWriter,
    private readonly folding: CharacterFolding,
    private readonly withOrigins: boolean,
  ) {
    this.keepsLineEnds = folding.keepsLineEnds;
    this.alphabet = alphabetOf(folding);
  }

  read(from: number): number {
    const { slice, alphabet } = this;
    const { bytes } = slice;
    let at = from;
    while (bytes[at] !== LINE_FEED) {
      if (alphabet.symbols[bytes[at]] === 0 || this.withOrigins) {
        this.hold(slice.codePointAt(at));
        at += characterBytes(bytes[at]);
        continue;
      }
      this.release();
      at = this.out.addRun(at, alphabet);
      if (at === slice.length || bytes[at] >= 0x80) {
        this.out.retract();
        this.held = bytes[at - 1];
      }
    }
    return at;
  }

  endLine(): void {
    this.release();
    if (this.withOrigins) this.widenGap("\n");
  }

  close(): void {
    this.release();
  }

  private hold(codePoint: number): void {
    if (this.held !== NONE && joinsPrevious(codePoint) && this.marks.length < MAX_MARKS) {
      this.marks.push(codePoint);
    } else {
      this.release();
      this.held = codePoint;
    }
  }

  private release(): void {
    const { held } = this;
    if (held === NONE) return;
    this.held = NONE;
    const symbol = this.marks.length > 0 ? SEVERAL : this.folding.single(held);
    if (symbol >= 0) this.out.add(symbol);
    if (symbol === SEVERAL) this.addCluster(held);
    else if (!this.withOrigins) return;
    else if (symbol === NOTHING) this.widenGap(String.fromCodePoint(held));
    else this.addOrigin(String.fromCodePoint(held), true);
  }

  private addCluster(first: number): void {
    const text = String.fromCodePoint(first, ...this.marks);
    this.marks = [];
    const characters = [...this.folding.fold(text)];
    for (const [index, character] of characters.entries()) {
      this.out.add(character.codePointAt(0) as number);
      if (this.withOrigins) this.addOrigin(text, index === 0);
    }
    if (this.withOrigins && characters.length === 0) this.widenGap(text);
  }

  private addOrigin(text: string, isFirstOfText: boolean): void {
    this.out.addOrigin({ gap: isFirstOfText ? this.gap : undefined, text });
    this.gap = "";
  }

  private widenGap(text: string): void {
    if (this.gap.length >= MAX_GAP) return;
    this.gap += text;
    if (this.gap.length >= MAX_GAP) this.gap += "…";
  }
}
