export function codePoints(text: string): number[] {
  return Array.from(text, (letter) => letter.codePointAt(0) as number);
}

export function fromCodePoints(letters: Iterable<number>): string {
  return Array.from(letters, (letter) => String.fromCodePoint(letter)).join("");
}

/** At most `most` code points, and an ellipsis if that is not all. */
export function excerpt(text: string, most = 60): string {
  const letters = [...text];
  return letters.length > most ? `${letters.slice(0, most).join("")}…` : text;
}
