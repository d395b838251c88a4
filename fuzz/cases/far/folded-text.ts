// This file describes a text of any length without writing it out. Take an endless line of letters that holds no
// palindrome, and read along it, turning round now and then, as if the line were a strip of paper that is folded.
// Going forwards reads the letters and going back reads their partners, so each fold is the centre of a palindrome:
//
//   line  a b c a b c …        folds after 8, 4 and 4 halves        text  abca ac ca acba…
//
// Distances count half symbols, because a fold in the middle of a letter makes a palindrome of odd length. Many
// folds at equal distances make a periodic run, whose period in symbols is that distance in halves. After the last
// fold the text goes on for ever.

import { type Mode, partner } from "../../../core/mode.js";

/** Stands for `count` folds, each `halves` half symbols after the last. That is at least 2, and odd only in mode `any`. */
export type Folds = readonly [halves: number, count: number];

export interface Folding {
  readonly mode: Mode;
  /** It repeats in both directions. No letter pairs with the next, nor in mode `any` with the one after that. */
  readonly line: readonly number[];
  readonly folds: readonly Folds[];
}

/** A longest series of folds at equal distances. `time` counts halves of the text, and `place` halves of the line. */
export interface Zigzag {
  readonly halves: number;
  count: number;
  readonly time: number;
  readonly place: number;
  readonly direction: number;
}

/** Where a symbol is read from. */
export interface Heading {
  /** An index into the line. */
  readonly letter: number;
  readonly direction: number;
}

/** Stands for the endless distance after the last fold. It is past every limit, and sums with it stay exact. */
export const ENDLESS = 2 ** 50;

/** Returns the length of the text up to the last fold, in half symbols. */
export function durationOf(folds: readonly Folds[]): number {
  return folds.reduce((sum, [halves, count]) => sum + halves * count, 0);
}

export function plainLine(mode: Mode): number[] {
  return Array.from(mode === "dna" ? "AAC" : "abc", (letter) => letter.charCodeAt(0));
}

export class FoldedText {
  readonly mode: Mode;
  readonly line: readonly number[];
  readonly zigzags: Zigzag[] = [];

  constructor({ mode, line, folds }: Folding) {
    this.mode = mode;
    this.line = line;
    let [time, place, direction] = [0, 0, 1];
    for (const [halves, count] of [...folds, [ENDLESS, 1]]) {
      const last = this.zigzags.at(-1);
      if (last?.halves === halves) last.count += count;
      else this.zigzags.push({ halves, count, time, place, direction });
      time += halves * count;
      if (count % 2 === 1) [place, direction] = [place + direction * halves, -direction];
    }
  }

  /** Returns the index of the zigzag that reads the symbol at `position`. */
  zigzagAt(position: number): number {
    return this.zigzags.findLastIndex(({ time }) => time <= 2 * position);
  }

  /** Also gives the position of the next fold. */
  headingAt(position: number): Heading & { readonly until: number } {
    const { halves, time, place, direction } = this.zigzags[this.zigzagAt(position)];
    const turns = Math.floor((2 * position - time) / halves);
    const sinceFold = 2 * position - time - turns * halves;
    const isBack = turns % 2 === 1;
    const heading = isBack ? -direction : direction;
    const cell = (place + direction * (isBack ? halves - sinceFold : sinceFold)) / 2 - (heading < 0 ? 1 : 0);
    const until = Math.ceil((time + (turns + 1) * halves) / 2);
    return { letter: this.wrap(cell), direction: heading, until };
  }

  /** Returns the symbol that is `offset` further on, if no fold comes before it. */
  ahead({ letter, direction }: Heading, offset: number): number {
    const symbol = this.line[this.wrap(letter + direction * offset)];
    return direction > 0 ? symbol : partner(this.mode, symbol);
  }

  symbols(start: number, end: number): Uint32Array {
    const text = new Uint32Array(end - start);
    // Writes the first period of a stretch, and copies the rest.
    const repeat = (
      from: number,
      to: number,
      period: number,
      write: (from: number, to: number) => void,
    ): void => {
      write(from, Math.min(to, from + period));
      for (let done = period; from + done < to; done *= 2) {
        text.copyWithin(from - start + done, from - start, Math.min(from + done, to - done) - start);
      }
    };
    const writeStretches = (from: number, to: number): void => {
      for (let at = from; at < to; ) {
        const heading = this.headingAt(at);
        repeat(at, Math.min(to, heading.until), this.line.length, (first, last) => {
          for (let next = first; next < last; next++) text[next - start] = this.ahead(heading, next - first);
        });
        at = heading.until;
      }
    };
    for (const { halves, count, time } of this.zigzags) {
      const to = Math.min(end, Math.ceil((time + halves * count) / 2));
      repeat(Math.max(start, Math.ceil(time / 2)), to, halves, writeStretches);
    }
    return text;
  }

  private wrap(cell: number): number {
    return cell - Math.floor(cell / this.line.length) * this.line.length;
  }
}
