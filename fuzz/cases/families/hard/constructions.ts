// This file builds the hard texts of the paper's section 6, as repaired. proofs-notes/audit/section6 also has them as
// printed. Their inputs are words over letters such as a and b, which never include the padding symbols 0, 1 and $.

export function reversed(word: string): string {
  return [...word].reverse().join("");
}

/** Returns the first `length` symbols of ν = 0 1 00 11 000 111 …, whose palindromes are at most 3·√length long. */
export function nu(length: number): string {
  let word = "";
  for (let run = 1; word.length < length; run++) word += "0".repeat(run) + "1".repeat(run);
  return word.slice(0, length);
}

/** Lemma 6.2: returns the binary palindrome of length 2·`letters` + 6 that stands for a letter from 1 to `letters`. */
export function binaryImage(letter: number, letters: number): string {
  const half = `${"1".repeat(letter)}0${"1".repeat(letters - letter)}10`;
  return half + reversed(half);
}

/** Applies the morphism of Lemma 6.2. A letter's number is its place in `alphabet`. */
export function toBinary(word: string, alphabet: string): string {
  return Array.from(word, (letter) => binaryImage(alphabet.indexOf(letter) + 1, alphabet.length)).join("");
}

/** Theorem 6.3: gives a palindrome if `right` is `left` reversed. If not, the padding adds nothing to the radius. */
export function lasVegasText(left: string, right: string, error: number): string {
  return `${nu(error)}${left}$$${right}${reversed(nu(error))}`;
}

/** Lemma 6.4: mirrors the word as far as `place`, counted from 1. There it puts `guess`, and after that the filler. */
export function guessText(word: string, place: number, guess: string, filler: string): string {
  return word + reversed(word.slice(place)) + guess + filler.repeat(place - 1);
}

/** Lemma 6.4: makes the middle palindrome of a word of even length the longest. */
export function padMiddle(word: string): string {
  const half = word.length / 2;
  return `${word.slice(0, half)}1${"0".repeat(word.length)}1${word.slice(half)}`;
}

/** Lemma 6.5: gives a palindrome if the two words are equal, and a text far from one if they are not. */
export function equalityText(first: string, second: string, padding: number): string {
  return reversed(nu(padding)) + first + reversed(second) + nu(padding);
}

/** Theorem 6.6: puts `zeros` zeros on both sides of every letter. Even palindromes stay even if `zeros` is even. */
export function padEvenly(word: string, zeros: number): string {
  return ["", ...word, ""].join("0".repeat(zeros));
}

/** Theorem 6.7: puts prefixes of ν between the letters. `gaps` has their lengths, from the middle outwards. */
export function padOutwards(word: string, gaps: readonly number[]): string {
  const half = word.length / 2;
  const side = (letters: string) => gaps.map((gap, index) => nu(gap) + letters.charAt(index)).join("");
  return reversed(side(reversed(word.slice(0, half)))) + side(word.slice(half));
}
