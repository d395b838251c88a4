export function codePoints(text: string): number[] {
  return Array.from(text, (letter) => letter.codePointAt(0) as number);
}

export function fromCodePoints(letters: Iterable<number>): string {
  return Array.from(letters, (letter) => String.fromCodePoint(letter)).join("");
}
