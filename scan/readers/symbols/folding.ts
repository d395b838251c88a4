// This file says what a character and the marks on it count as: their composed form (NFC), or under --letters their
// bare letters.

import { MAX_CODE_POINT } from "../../../core/mode.js";

/** What normalisation can join to the character before: marks, and vowels and finals of Hangul and Kirat Rai. */
const JOINER = /[\p{M}\u1160-\u11ff\u{16d67}\u{16d68}]/u;
/** Kana voicing, virama and nukta go with the accents. Marks that are no diacritics, such as vowel signs, stay. */
const NO_LETTER =
  /[^\p{L}\p{N}\p{M}]|(?=\p{M})[\p{Diacritic}\p{sc=Inherited}\p{sc=Hebrew}\p{sc=Arabic}]|[\u02b9-\u02bf]/u;
/** Unicode classes these as letters or marks, but they only stretch a word, as the Arabic tatweel does, or are invisible. */
const FILLER = /[\u0640\u07fa\u0883-\u0885\ufe73\p{Default_Ignorable_Code_Point}]/u;
const IGNORED = new RegExp(`${NO_LETTER.source}|${FILLER.source}`, "gu");

/** Unicode does not take a stroke for an accent, nor these ligatures for two letters, but readers do. */
const PLAIN_LETTERS = { ø: "o", ł: "l", đ: "d", ħ: "h", ŧ: "t", œ: "oe", æ: "ae", װ: "וו", ױ: "וי", ײ: "יי" };
/** The forms that letters take at the end of a word, where normalisation does not undo them. */
const FINAL_FORMS = [
  // Each number is a final form. The letter's ordinary form is `step` code points away.
  { script: "Greek", step: 1, finals: [0x3c2] },
  { script: "Hebrew", step: 1, finals: [0x5da, 0x5dd, 0x5df, 0x5e3, 0x5e5] },
  { script: "Syriac", step: -1, finals: [0x724] },
  { script: "Palmyrene", step: 1, finals: [0x1086d] },
  {
    script: "Nabataean",
    step: 1,
    finals: [0x10880, 0x10882, 0x10886, 0x1088c, 0x1088e, 0x10890, 0x10892, 0x10894, 0x1089c],
  },
  { script: "Old Sogdian", step: -1, finals: [0x10f01, 0x10f03, 0x10f06, 0x10f0f, 0x10f16, 0x10f1b] },
  { script: "Old Sogdian, with a vertical tail", step: -2, finals: [0x10f10, 0x10f17, 0x10f1c] },
];
const PLAIN = new Map(Object.entries(PLAIN_LETTERS));
for (const { step, finals } of FINAL_FORMS) {
  for (const final of finals) PLAIN.set(String.fromCodePoint(final), String.fromCodePoint(final + step));
}

/** Further marks start a new cluster, which keeps memory flat. Unicode's stream-safe text has at most 30. */
export const MAX_MARKS = 255;

export const NOTHING = -1;
export const SEVERAL = -2;

/** Remembers `compute`, which must not give -3, for each code point. Only the pages in use take memory. */
function remembered(compute: (character: string) => number): (codePoint: number) => number {
  let table: Int32Array | undefined;
  return (codePoint) => {
    table ??= new Int32Array(MAX_CODE_POINT + 1);
    if (table[codePoint] === 0) table[codePoint] = compute(String.fromCodePoint(codePoint)) + 3;
    return table[codePoint] - 3;
  };
}

const joinerFlag = remembered((character) => Number(JOINER.test(character)));

export function joinsPrevious(codePoint: number): boolean {
  return codePoint >= 0x300 && joinerFlag(codePoint) === 1;
}

export interface CharacterFolding {
  /** Folds one character with its marks. */
  readonly fold: (cluster: string) => string;
  /** The symbol of a character that has no marks, or `NOTHING`, or `SEVERAL`. */
  readonly single: (codePoint: number) => number;
  readonly keepsLineEnds: boolean;
}

function folding(fold: (cluster: string) => string, keepsLineEnds: boolean): CharacterFolding {
  const single = remembered((character) => {
    const [first, second] = fold(character);
    if (first === undefined) return NOTHING;
    return second === undefined ? (first.codePointAt(0) as number) : SEVERAL;
  });
  return { fold, single, keepsLineEnds };
}

function bareLetters(cluster: string): string {
  // Checked first, or signs such as ™ and № would turn into letters.
  if (!/^[\p{L}\p{N}]/u.test(cluster)) return "";
  // Down, up and down again, so that ẞ, ß and SS meet.
  const lower = cluster.normalize("NFKD").replace(IGNORED, "").toLowerCase().toUpperCase().toLowerCase();
  return lower.replace(/[^a-z]/gu, (letter) => PLAIN.get(letter) ?? letter).normalize("NFC");
}

export const COMPOSED = folding((cluster) => cluster.normalize("NFC"), true);
export const BARE_LETTERS = folding(bareLetters, false);
