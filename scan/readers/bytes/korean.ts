// This file decodes windows-949, which the Encoding Standard calls EUC-KR. Node knows only its older part, KS X 1001.
// The newer part needs no table, because it lists the Hangul syllables that the older part lacks, in the order of
// Unicode.

import { fromCodePoints } from "../../../core/code-points.js";

const [FIRST_SYLLABLE, LAST_SYLLABLE] = [0xac00, 0xd7a3];
const BAD = 0xfffd;

let sharedTable: Uint16Array | undefined;

function range(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}

/** The character of each pair of bytes, at the index 256 · first + second, or 0 where there is none. */
function makeTable(): Uint16Array {
  const table = new Uint16Array(1 << 16);
  const decoder = new TextDecoder("euc-kr");
  for (const first of range(0xa1, 0xfe)) {
    for (const second of range(0xa1, 0xfe)) {
      const character = decoder.decode(Uint8Array.of(first, second));
      if (!/[\ufffd\p{Co}]/u.test(character)) table[256 * first + second] = character.charCodeAt(0);
    }
  }
  // The euro and registered signs were added to KS X 1001 in 1998, and Node lacks them.
  table.set([0x20ac, 0xae], 0xa2e6);
  const known = new Set(table);
  const missing = range(FIRST_SYLLABLE, LAST_SYLLABLE).filter((syllable) => !known.has(syllable));
  const seconds = [...range(0x41, 0x5a), ...range(0x61, 0x7a), ...range(0x81, 0xfe)];
  const freePairs = range(0x81, 0xc6).flatMap((first) =>
    seconds.filter((second) => first < 0xa1 || second < 0xa1).map((second) => 256 * first + second),
  );
  for (const [index, syllable] of missing.entries()) table[freePairs[index]] = syllable;
  return table;
}

/** The function decodes the next bytes, or without any ends the text. Bad bytes become U+FFFD. */
export function koreanDecoder(): (bytes?: Uint8Array) => string {
  sharedTable ??= makeTable();
  const table = sharedTable;
  let first = 0;
  return (bytes) => {
    if (bytes === undefined) return first === 0 ? "" : String.fromCharCode(BAD);
    const characters: number[] = [];
    for (const byte of bytes) {
      if (first === 0) {
        if (byte > 0x80 && byte < 0xff) first = byte;
        else characters.push(byte < 0x80 ? byte : BAD);
        continue;
      }
      const character = table[256 * first + byte];
      characters.push(character || BAD);
      // A line end after a stray first byte is still a line end.
      if (character === 0 && byte < 0x80) characters.push(byte);
      first = 0;
    }
    return fromCodePoints(characters);
  };
}
