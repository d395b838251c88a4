// Measures the palindromes of a plain string by growing one from every centre. It uses no engine.

/** The longest palindrome's length around a centre, which is named by start + end. */
export function lengthAround(word: string, centre: number): number {
  let end = (centre + 1) >> 1;
  while (end < centre && end < word.length && word[end] === word[centre - end - 1]) end++;
  return 2 * end - centre;
}

/** The radius at the middle of the text, which is the answer to the paper's problem MID-PALIN. */
export function middleRadius(word: string): number {
  return lengthAround(word, word.length) / 2;
}

/** The longest length around every `stride`-th centre but `skipped`: 1 for all of them, 2 for the even ones. */
export function longestLength(word: string, stride = 1, skipped = -1): number {
  let longest = 0;
  for (let centre = 0; centre <= 2 * word.length; centre += stride) {
    if (centre !== skipped) longest = Math.max(longest, lengthAround(word, centre));
  }
  return longest;
}

/** The largest radius of an even palindrome, which is the answer to the paper's problem PALIN. */
export function largestRadius(word: string): number {
  return longestLength(word, 2) / 2;
}
