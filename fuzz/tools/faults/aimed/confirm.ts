// Calls the kernel's `confirm` directly. In a stream it sees few spans that are not palindromes, as the filter stops
// them first, so a fault in it could stay hidden. Here it gets such spans, of all sizes and at any position.

import { strictEqual } from "node:assert";
import { PLANES, SEAM_BYTES } from "../../../../scan/realtime/constants.js";
import { TextBuilder } from "../../../cases/families/builder.js";
import { Dice } from "../../../cases/families/dice.js";
import { kernelWithWindow } from "./realtime.js";

const WINDOW = 2 ** 22;
const RING_BYTES = WINDOW + SEAM_BYTES;
const FAR = 2 ** 33;
const EPISODES = 60;
const SPANS = 12;
/** Letters that differ in one byte only, so that each plane of the window has to be compared. */
const LETTERS = Uint32Array.of(0x61, 0x62, 0x161, 0x10061, 0x100061);
const [A, B] = LETTERS;
const REFUSED = -1;

const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b));

/** The plain twin of `confirm`. It compares every pair, and keeps the same note of a period. */
class PlainConfirm {
  readonly window = new Uint32Array(WINDOW).fill(A);
  private centre = 0;
  private end = 0;
  private period = 0;

  /** Gives the period that is noted for the span, or `REFUSED`. */
  confirm(start: number, end: number): number {
    const { window } = this;
    const [first, length] = [start % WINDOW, end - start];
    const symbol = (index: number): number => window[(first + index) & (WINDOW - 1)];
    const repeats = (from: number, period: number): boolean => {
      for (let index = from; index < length; index++)
        if (symbol(index) !== symbol(index - period)) return false;
      return true;
    };
    for (let index = 0; 2 * index < length; index++)
      if (symbol(index) !== symbol(length - 1 - index)) return REFUSED;
    const [shift, grown] = [start + end - this.centre, end - this.end];
    if (grown >= 0 && (shift === 0 || (shift > 0 && shift % this.period === 0))) {
      const fits = grown + this.period <= Math.floor(length / 2);
      if (!fits || !repeats(length - grown, this.period)) this.period = 0;
    } else {
      const candidates = shift > 0 ? [gcd(shift, this.period), shift] : [];
      this.period = candidates.find((period) => repeats(period, period)) ?? 0;
    }
    [this.centre, this.end] = [start + end, end];
    return this.period;
  }
}

/** Holds the kernel and its twin, with the same window. At first every symbol is `A`. */
class BothConfirms {
  private readonly kernel = kernelWithWindow(WINDOW);
  private readonly plain = new PlainConfirm();

  constructor() {
    const { exports, memory, ringsAddress } = this.kernel;
    exports.widen();
    memory.fill(A, ringsAddress, ringsAddress + RING_BYTES);
  }

  write(position: number, symbol: number): void {
    const { memory, ringsAddress } = this.kernel;
    const slot = position % WINDOW;
    this.plain.window[slot] = symbol;
    for (let plane = 0; plane < PLANES; plane++) {
      const address = ringsAddress + plane * RING_BYTES + slot;
      memory[address] = symbol >> (8 * plane);
      if (slot < SEAM_BYTES) memory[address + WINDOW] = memory[address];
    }
  }

  /** Compares the two on one span, with the letter `B` at some positions for as long as that takes. */
  compare(start: number, end: number, flaws: readonly number[] = []): void {
    for (const position of flaws) this.write(position, B);
    const found = this.kernel.exports.confirmedPeriod(start, end);
    strictEqual(found, this.plain.confirm(start, end), `the span [${start}, ${end})`);
    for (const position of flaws) this.write(position, A);
  }

  /** Leaves a note of the span [FAR, FAR + length) with this period. A step to the left forgets the old period. */
  note(length: number, period: number): void {
    this.compare(FAR, FAR + length);
    this.compare(FAR - period / 2, FAR - period / 2 + length);
    this.compare(FAR, FAR + length);
  }
}

/** Gives spans that grow and move to the right, as a stream brings them, each around a centre of the periodic run. */
function* spansIn(length: number, half: number, dice: Dice): Generator<[start: number, end: number]> {
  let centre = half * Math.ceil(length / half / 4);
  let end = centre + dice.between(1, centre);
  for (let count = 0; count < SPANS; count++) {
    if (end <= centre || end > length) end = Math.min(length, centre + dice.between(1, centre));
    if (centre < end && end <= 2 * centre) yield [2 * centre - end, end];
    const moved = half * dice.pick([0, 1, 1, 2, 3, dice.scale(Math.ceil(length / half / 8))]);
    centre += moved;
    end += moved + dice.scale(Math.ceil(length / 4)) - 1;
  }
}

function compareOnRuns(both: BothConfirms): void {
  const dice = new Dice(1);
  for (let episode = 0, offset = 0; episode < EPISODES; episode++) {
    const half = dice.scale(400);
    const length = half * dice.between(4, 24);
    const builder = new TextBuilder(length, "any").spellWith(LETTERS);
    const text = builder.noise(half, LETTERS.length, dice).bounce(half, length).text();
    for (let flaws = dice.below(3); flaws > 0; flaws--) {
      const [at, letter] = [dice.below(length), dice.pick([...LETTERS])];
      // A flaw with its mirror image ends the period, but not the palindrome.
      const mirror = 2 * half * Math.ceil(length / half / 4) - 1 - at;
      text[at] = letter;
      if (mirror >= 0 && dice.below(2) === 0) text[mirror] = letter;
    }
    for (const [at, symbol] of text.entries()) both.write(offset + at, symbol);
    for (const [start, end] of spansIn(length, half, dice)) both.compare(offset + start, offset + end);
    offset += dice.pick([length, length + dice.scale(2 ** 22), length + dice.scale(2 ** 34)]);
  }
}

/** Each distance between two spans is one at which a number that lost its high bits would look right. */
function compareAcrossDistances(both: BothConfirms): void {
  const large = 2 ** 33 + 2;
  const periodsAndShifts = [
    [2 ** 20 + 2, 2 ** 20],
    [2 ** 32, 0],
    [2 ** 32 + 2, 1000],
    [2 ** 33, 3 * 2 ** 32],
    [3 * large, 5 * large],
  ];
  for (const [period, shift] of periodsAndShifts) {
    both.note(10, period);
    both.compare(FAR + shift / 2, FAR + shift / 2 + 10);
  }
  both.note(100, 2);
  both.compare(FAR + 2 ** 32 + 1, FAR + 2 ** 32 + 101, [FAR + 2 ** 32 + 40]);
  // In these two the span is a palindrome, but lacks the period that is tried for it.
  both.note(2000, 256);
  both.compare(FAR - 1, FAR + 2001, [FAR - 1, FAR + 2000]);
  both.note(100, 6);
  both.compare(FAR + 2, FAR + 102, [FAR + 2, FAR + 101]);
}

/** The flaws lie at the very centre, and where exactly 2^20 pairs or symbols are left to compare. */
function compareHugeSpans(both: BothConfirms): void {
  const pairs = 2 ** 20 + 32;
  const [start, end] = [2 * FAR, 2 * FAR + 2 * pairs];
  both.note(100, 2);
  for (const depth of [pairs - 1, 40]) both.compare(start, end, [start + depth]);
  both.compare(start, end);
  both.compare(start + 1, end + 1);
  both.compare(start + 2 ** 20 + 40, end + 2 ** 20 + 40, [end + 2 ** 20 + 40 - pairs]);
  // The period 2 breaks only at the centre, which is 2^20 - 7 symbols from the end.
  const [centre, shorterEnd] = [start + 2 ** 20 - 7, start + 2 ** 21 - 14];
  both.compare(start, shorterEnd);
  both.compare(start - 1, shorterEnd - 1);
  both.compare(start, shorterEnd, [centre - 1, centre]);
  // This span has a period of 2^20 + 50, and no short one.
  both.note(101, 4);
  both.compare(FAR + 25, FAR + 2 ** 20 + 126, [FAR + 50, FAR + 2 ** 20 + 100]);
}

export function checkConfirm(): void {
  const both = new BothConfirms();
  compareAcrossDistances(both);
  compareHugeSpans(both);
  compareOnRuns(both);
}
