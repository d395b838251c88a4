// This file holds a correct program for the tests of `fuzz --against`.

/** Gives the right answer by growing every centre. It refers to nothing outside, so its source runs on its own. */
export function longest(letters) {
  let best = 0;
  for (let sum = 0; sum < 2 * letters.length - 1; sum++) {
    let left = sum >> 1;
    while (left >= 0 && letters[left] === letters[sum - left]) left--;
    best = Math.max(best, sum - 2 * left - 1);
  }
  return best;
}
