// Calls the kernel's `confirm` directly. In a stream it sees few spans that are not palindromes, as the filter stops
// them first, so a fault in it could stay hidden. Here it gets such spans, of all sizes and at any position.

import { strictEqual } from "node:assert";
import { Oracle } from "../../../../oracle/manacher.js";
import { PLANES, SEAM_BYTES } from "../../../../scan/realtime/constants.js";
import { Kernel } from "../../../../scan/realtime/kernel.js";
import { TextBuilder } from "../../../cases/families/builder.js";
import { Dice } from "../../../cases/families/dice.js";

const WINDOW = 2 ** 21;
const EPISODES = 120;
const SPANS = 12;
/** The first episodes have these half periods and lengths, and the others are short. */
const LARGE = [
  [1, 2 ** 18],
  [3 * 2 ** 10, 2 ** 18],
  [2 ** 15 + 9, 2 ** 19],
  [150, 2 ** 17],
];
/** Letters that differ in one byte only, so that each plane of the window has to be compared. */
const LETTERS = Uint32Array.of(0x61, 0x62, 0x161, 0x10061, 0x100061);
const REFUSED = -1;

const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b));

/** The plain twin of `confirm`. It compares every pair, and keeps the same note of a period. */
class PlainConfirm {
  private centre = 0;
  private end = 0;
  private period = 0;

  /** `text` starts at position `offset`. Gives the period that is noted for the span, or `REFUSED`. */
  confirm(oracle: Oracle, text: Uint32Array, offset: number, start: number, end: number): number {
    if (!oracle.isPalindrome(start - offset, end - offset)) return REFUSED;
    const repeats = (from: number, period: number): boolean => {
      for (let at = from - offset; at < end - offset; at++) if (text[at] !== text[at - period]) return false;
      return true;
    };
    const [shift, grown] = [start + end - this.centre, end - this.end];
    if (grown >= 0 && (shift === 0 || (shift > 0 && shift % this.period === 0))) {
      const fits = grown + this.period <= Math.floor((end - start) / 2);
      if (!fits || !repeats(this.end, this.period)) this.period = 0;
    } else {
      const candidates = shift > 0 ? [gcd(shift, this.period), shift] : [];
      this.period = candidates.find((period) => repeats(start + period, period)) ?? 0;
    }
    [this.centre, this.end] = [start + end, end];
    return this.period;
  }
}

function openKernel(): Kernel {
  const kernel = new Kernel();
  const bytes = WINDOW + SEAM_BYTES;
  kernel.reserve(kernel.ringsAddress + PLANES * bytes);
  for (let plane = 0; plane < PLANES; plane++)
    kernel.exports.placeRing(plane, kernel.ringsAddress + plane * bytes, bytes, WINDOW - 1, 0);
  kernel.exports.widen();
  return kernel;
}

function write({ memory, ringsAddress }: Kernel, text: Uint32Array, offset: number): void {
  for (let plane = 0; plane < PLANES; plane++) {
    const ring = memory.subarray(ringsAddress + plane * (WINDOW + SEAM_BYTES));
    const first = offset % WINDOW;
    for (let at = 0; at < text.length; at++) ring[(first + at) & (WINDOW - 1)] = text[at] >> (8 * plane);
    ring.copyWithin(WINDOW, 0, SEAM_BYTES);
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

export function checkConfirm(): void {
  const [kernel, plain, dice] = [openKernel(), new PlainConfirm(), new Dice(1)];
  let offset = 0;
  for (let episode = 0; episode < EPISODES; episode++) {
    const shortHalf = dice.scale(400);
    const [half, length] = LARGE[episode % 30] ?? [shortHalf, shortHalf * dice.between(4, 24)];
    const builder = new TextBuilder(length, "any").spellWith(LETTERS);
    const text = builder.noise(half, LETTERS.length, dice).bounce(half, length).text();
    for (let flaws = dice.below(3); flaws > 0; flaws--) {
      const [at, letter] = [dice.below(length), dice.pick([...LETTERS])];
      // A flaw with its mirror image ends the period, but not the palindrome.
      const mirror = 2 * half * Math.ceil(length / half / 4) - 1 - at;
      text[at] = letter;
      if (mirror >= 0 && dice.below(2) === 0) text[mirror] = letter;
    }
    write(kernel, text, offset);
    const oracle = new Oracle(text, "any");
    for (const span of spansIn(length, half, dice)) {
      const [start, end] = span.map((position) => offset + position);
      const expected = plain.confirm(oracle, text, offset, start, end);
      strictEqual(kernel.exports.confirmedPeriod(start, end), expected, `the span [${start}, ${end})`);
    }
    offset += dice.pick([length, length + dice.scale(2 ** 22), 2 ** 32, length + dice.scale(2 ** 34)]);
  }
}
