// Computes palindromes and periods straight from their definitions, on plain strings. It uses no engine.

export function reverse(word: string): string {
  return word.split("").reverse().join("");
}

export function isPalindrome(word: string): boolean {
  return word === reverse(word);
}

/** The paper's T[first..last]: 1-based, both ends included. */
export function fragment(text: string, first: number, last: number): string {
  return text.slice(first - 1, last);
}

/** The paper's R(c): the radius of the even palindrome between T[c − 1] and T[c]. */
export function radius(text: string, centre: number): number {
  let reach = 0;
  while (centre + reach <= text.length && text[centre - 1 + reach] === text[centre - 2 - reach]) reach++;
  return reach;
}

/** At index c, the radius R(c). */
export function radiiOf(text: string): number[] {
  return Array.from({ length: text.length + 1 }, (_, centre) => centre && radius(text, centre));
}

/** Whether the palindrome around `centre` reaches T[now]. */
export function reaches(text: string, centre: number, now: number): boolean {
  return radius(text, centre) > now - centre;
}

/** The length of the longest palindrome, of even length only or of any. */
export function longestPalindrome(text: string, lengths: "even" | "any" = "any"): number {
  for (let length = text.length; length > 0; length--) {
    if (lengths === "even" && length % 2 === 1) continue;
    for (let start = 0; start + length <= text.length; start++) {
      if (isPalindrome(text.slice(start, start + length))) return length;
    }
  }
  return 0;
}

export function hasPeriod(word: string, period: number): boolean {
  return word.startsWith(word.slice(period));
}

/** Numbers the letters a, b, c and so on, and goes on with other distinct letters past z. */
export function letter(index: number): string {
  return String.fromCharCode(index < 26 ? 97 + index : 0x100 + index);
}

/**
 * The text of this length in which two letters are equal only if these palindromes force it. Every text that
 * has them is an image of it, so a period or palindrome found in it is in all of them, over any alphabet.
 */
export function freestText(
  length: number,
  centres: readonly number[],
  radiusAt: (centre: number) => number,
): string {
  const parents = Array.from({ length }, (_, index) => index);
  const root = (index: number): number => (parents[index] === index ? index : root(parents[index]));
  for (const centre of centres) {
    for (let offset = 0; offset < radiusAt(centre); offset++) {
      parents[root(centre - 1 + offset)] = root(centre - 2 - offset);
    }
  }
  const roots = parents.map((_, index) => root(index));
  const alphabet = [...new Set(roots)];
  return roots.map((index) => letter(alphabet.indexOf(index))).join("");
}

/** A text with its long repeats written as powers, such as b (ab)^40 a^12. */
export function abbreviate(text: string): string {
  const power = (found: string, root: string): string =>
    found.length < 10 ? found : ` ${root.length > 1 ? `(${root})` : root}^${found.length / root.length} `;
  return text
    .replace(/(.{1,16}?)\1{3,}/g, power)
    .replaceAll("  ", " ")
    .trim();
}
