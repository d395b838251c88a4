// The real-time rule, symbol by symbol: test the landmarks that are further back than the longest
// palindrome so far, but by no more than the slack. This is what runs when a sieve cannot settle a stretch.

import { FILTER, residue } from "./field";
import { cacheStarts, entryFor, passes, timesPoint } from "./filter";
import { coarser, reachOf, record, slackOf } from "./levels";
import { RIGHT_PREFIX, state } from "./memory";
import { BACKWARD, FORWARD, isPalindrome, POWER, prefixAt } from "./prefixes";
import { symbolAt } from "./window";

/** Records the best span that ends after `from` and passes the filter and, if `isCareful`, the full test. */
function follow(from: i64, isCareful: bool): void {
  const prefix = prefixAt(from, RIGHT_PREFIX);
  let forward = residue(prefix + FORWARD, FILTER);
  let backward = residue(prefix + BACKWARD, FILTER);
  let power = residue(prefix + POWER, FILTER);
  for (let end = from + 1; end <= state.now; end++) {
    const symbol = symbolAt(end - 1);
    forward += (symbol as u64) * power;
    backward = timesPoint(backward) + ((symbol ^ state.flip) as u64);
    power = timesPoint(power);

    const gap = state.gap;
    const reach = reachOf(gap);
    const oldest = max(0, end - state.bestLength - slackOf(state.bestLength, gap));
    for (let start = (end - state.bestLength - 1) & -gap; ; start -= gap) {
      if (end - start >= reach) start &= -coarser(gap);
      if (start < oldest) break;
      state.ops++;
      if ((((end - start) as i32) & state.evenOnly) !== 0) continue;
      const entry = entryFor(start, ctz(gap));
      if (entry.tag !== ~start) cacheStarts(start, ctz(gap));
      if (!passes(entry, forward, backward, power)) continue;
      if (!isCareful || isPalindrome(start, end)) record(start, end - start);
    }
  }
}

/**
 * Trusts the filter, and gives the full test to the last record alone. If that holds, false records before
 * it did no harm: they hid only shorter spans. If it fails, the stretch is done again with care.
 */
export function applyRule(from: i64): void {
  const start = state.bestStart;
  const length = state.bestLength;
  const gap = state.gap;
  follow(from, false);
  if (state.bestLength === length || isPalindrome(state.bestStart, state.bestStart + state.bestLength))
    return;
  state.gap = gap;
  record(start, length);
  follow(from, true);
}
