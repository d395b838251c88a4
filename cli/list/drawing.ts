// This file draws the two arms of a hit against each other, for `list --show`. The left arm reads forwards, and the
// right arm backwards beneath it, so the loop would be at the right. A bar joins a pair, and a colon joins G and T
// under --wobble.

import { partner } from "../../core/mode.js";
import type { Listing } from "../../scan/listing/listing.js";

export const PAIRS_PER_BLOCK = 60;

/** Every symbol must take one column, or the two arms would slip apart. JSON has the text as it is. */
function glyphOf(symbol: number): string {
  const character = String.fromCodePoint(symbol);
  return /[ -~]|(?=\p{L})[\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}]/u.test(character) && symbol < 0x2000
    ? character
    : "?";
}

function bondOf({ pairing }: Listing, one: number, other: number): string {
  if (!pairing.pairs(one, other)) return " ";
  return pairing.isDna && partner("dna", one) !== other ? ":" : "|";
}

/** Draws three lines, with up to a block of pairs after the outer `skipped`. Each arm begins with its first position. */
export function drawnBlock(hit: Listing, skipped: number): string {
  const [first, last] = [hit.start + skipped, hit.end - 1 - skipped];
  let [upper, bonds, lower] = ["", "", ""];
  for (let pair = 0; pair < Math.min(PAIRS_PER_BLOCK, hit.arm - skipped); pair++) {
    const [one, other] = [hit.symbolAt(first + pair), hit.symbolAt(last - pair)];
    upper += glyphOf(one);
    bonds += bondOf(hit, one, other);
    lower += glyphOf(other);
  }
  const line = (label: number | string, text: string): string =>
    `${`${String(label).padStart(13)} ${text}`.trimEnd()}\n`;
  return line(first, upper) + line("", bonds) + line(last, lower);
}
