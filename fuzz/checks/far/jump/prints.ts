// This file works out the fingerprint of any prefix of a text that is never written out, in O(log n) products. The
// fingerprints of two texts give that of the two together, so a repeated part is handled by repeated squaring. Each
// engine brings its own field.

import type { FoldedText, Heading } from "../../../cases/far/folded-text.js";

/** An element of a field, or of several side by side. */
export type FieldElement = readonly number[];

/** The fingerprint of a text T of h symbols at the point x: Σ T[i]·x^i, Σ partner(T[i])·x^(h−1−i) and x^h. */
export interface Print {
  readonly forward: FieldElement;
  readonly backward: FieldElement;
  readonly power: FieldElement;
}

export interface Field {
  readonly point: FieldElement;
  readonly zero: FieldElement;
  whole(value: number): FieldElement;
  multiplyAdd(a: FieldElement, b: FieldElement, addend: FieldElement): FieldElement;
}

export function join(field: Field, head: Print, tail: Print): Print {
  return {
    forward: field.multiplyAdd(head.power, tail.forward, head.forward),
    backward: field.multiplyAdd(head.backward, tail.power, tail.backward),
    power: field.multiplyAdd(head.power, tail.power, field.zero),
  };
}

export function printOfSymbol(field: Field, symbol: number, partner: number): Print {
  return { forward: field.whole(symbol), backward: field.whole(partner), power: field.point };
}

export class Prints {
  private readonly empty: Print;
  /** For each zigzag, the prefix before it. */
  private readonly before: Print[];
  /** A zigzag's period and a turn of the line, each repeated 1, 2, 4, … times. */
  private readonly periods: Print[][] = [];
  private readonly lines: Print[][] = [];

  constructor(
    private readonly folded: FoldedText,
    private readonly field: Field,
    private readonly ofSymbol: (symbol: number) => Print,
  ) {
    this.empty = { forward: field.zero, backward: field.zero, power: field.whole(1) };
    this.before = [this.empty];
  }

  /** The fingerprint of the first `length` symbols. */
  prefix(length: number): Print {
    if (length === 0) return this.empty;
    const index = this.folded.zigzagAt(length - 1);
    const { halves: period, time } = this.folded.zigzags[index];
    const start = Math.ceil(time / 2);
    this.before[index] ??= this.prefix(start);
    let print = this.before[index];
    const times = Math.floor((length - start) / period);
    if (times > 0) {
      this.periods[index] ??= [this.withFolds(this.empty, start, start + period)];
      print = this.withPower(print, this.periods[index], times);
    }
    return this.withFolds(print, start + times * period, length);
  }

  private withFolds(head: Print, start: number, end: number): Print {
    let print = head;
    for (let at = start; at < end; ) {
      const heading = this.folded.headingAt(at);
      const { length } = this.folded.line;
      const count = Math.min(end, heading.until) - at;
      const key = 2 * heading.letter + Number(heading.direction < 0);
      this.lines[key] ??= [this.withLetters(this.empty, heading, length)];
      print = this.withPower(print, this.lines[key], Math.floor(count / length));
      print = this.withLetters(print, heading, count % length);
      at += count;
    }
    return print;
  }

  private withLetters(head: Print, heading: Heading, count: number): Print {
    let print = head;
    for (let offset = 0; offset < count; offset++) {
      print = join(this.field, print, this.ofSymbol(this.folded.ahead(heading, offset)));
    }
    return print;
  }

  private withPower(head: Print, squares: Print[], times: number): Print {
    let print = head;
    for (let bit = 0, left = times; left > 0; bit++, left = Math.floor(left / 2)) {
      squares[bit] ??= join(this.field, squares[bit - 1], squares[bit - 1]);
      if (left % 2 === 1) print = join(this.field, print, squares[bit]);
    }
    return print;
  }
}
