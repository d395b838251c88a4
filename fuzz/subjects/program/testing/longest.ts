/** A right subject, to be spoilt: it grows every centre. It names nothing outside, so its source can be run. */
export function longest(letters) {
  let best = 0;
  for (let sum = 0; sum < 2 * letters.length - 1; sum++) {
    let left = sum >> 1;
    while (left >= 0 && letters[left] === letters[sum - left]) left--;
    best = Math.max(best, sum - 2 * left - 1);
  }
  return best;
}
