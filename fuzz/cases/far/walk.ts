// A text of any length that is never written out: a walk along a line of letters that holds no palindrome.
// Going forwards reads letters, going back reads their partners, and so each turn is a palindrome's centre:
//
//   line  a b c a b c …        legs of 8, 4 and 4 halves        text  abca ac ca acba…
//
// Legs count half symbols, as a turn in the middle of a letter makes an odd palindrome. Many equal legs make a
// periodic run, whose period in symbols is their length. After the last turn the walk goes on for ever.

import { type Mode, partner } from "../../../core/mode.js";

/** `count` legs of `halves` half symbols each: at least 2, and even unless the mode is `any`. */
export type Legs = readonly [halves: number, count: number];

export interface WalkPlan {
  readonly mode: Mode;
  /** Repeated without end in both directions. No letter pairs with the next, nor in mode `any` with the one after. */
  readonly line: readonly number[];
  readonly legs: readonly Legs[];
}

/** A maximal series of equal legs. Times and places are in half symbols. */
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

/** Stands for a leg without end. It is past every limit, and sums with it stay exact. */
export const ENDLESS = 2 ** 50;

/** In half symbols. */
export function durationOf(legs: readonly Legs[]): number {
  return legs.reduce((sum, [halves, count]) => sum + halves * count, 0);
}

export function plainLine(mode: Mode): number[] {
  return Array.from(mode === "dna" ? "AAC" : "abc", (letter) => letter.charCodeAt(0));
}

export class Walk {
  readonly mode: Mode;
  readonly line: readonly number[];
  readonly zigzags: Zigzag[] = [];

  constructor({ mode, line, legs }: WalkPlan) {
    this.mode = mode;
    this.line = line;
    let [time, place, direction] = [0, 0, 1];
    for (const [halves, count] of [...legs, [ENDLESS, 1]]) {
      const last = this.zigzags.at(-1);
      if (last?.halves === halves) last.count += count;
      else this.zigzags.push({ halves, count, time, place, direction });
      time += halves * count;
      if (count % 2 === 1) [place, direction] = [place + direction * halves, -direction];
    }
  }

  /** The index of the zigzag that reads the symbol at `position`. */
  zigzagAt(position: number): number {
    return this.zigzags.findLastIndex(({ time }) => time <= 2 * position);
  }

  /** Also gives the position at which the next leg takes over. */
  headingAt(position: number): Heading & { readonly until: number } {
    const { halves, time, place, direction } = this.zigzags[this.zigzagAt(position)];
    const leg = Math.floor((2 * position - time) / halves);
    const walked = 2 * position - time - leg * halves;
    const isBack = leg % 2 === 1;
    const heading = isBack ? -direction : direction;
    const cell = (place + direction * (isBack ? halves - walked : walked)) / 2 - (heading < 0 ? 1 : 0);
    const until = Math.ceil((time + (leg + 1) * halves) / 2);
    return { letter: this.wrap(cell), direction: heading, until };
  }

  /** The symbol that is `offset` further on, if the walk does not turn. */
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
    const writeLegs = (from: number, to: number): void => {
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
      repeat(Math.max(start, Math.ceil(time / 2)), to, halves, writeLegs);
    }
    return text;
  }

  private wrap(cell: number): number {
    return cell - Math.floor(cell / this.line.length) * this.line.length;
  }
}
