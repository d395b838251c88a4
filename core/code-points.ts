// This file converts between strings and their code points.

import type { Symbols } from "./mode.js";

export function codePoints(text: string): number[] {
  return Array.from(text, (letter) => letter.codePointAt(0) as number);
}

/** This is well below the most arguments that a function can be called with. */
const LETTERS_PER_CALL = 1 << 13;

export function fromCodePoints(letters: readonly number[] | Symbols): string {
  let text = "";
  for (let at = 0; at < letters.length; at += LETTERS_PER_CALL) {
    text += Reflect.apply(String.fromCodePoint, undefined, letters.slice(at, at + LETTERS_PER_CALL));
  }
  return text;
}

/** The first `most` code points of the text, followed by an ellipsis if there are more. */
export function excerpt(text: string, most = 60): string {
  const letters = [...text];
  return letters.length > most ? `${letters.slice(0, most).join("")}…` : text;
}
