// This file tests a span in the window symbol by symbol, so that no fingerprint decides a short answer. Doing that
// afresh for a growing palindrome would take quadratic time. But such a palindrome either keeps its centre or moves it
// by whole periods, so the last span that passed vouches for all but the outer pairs of the next.

import { reversed } from "../../base/assembly/lanes";
import { FLIP, state } from "./memory";
import { addressOf } from "./window";

/** Whether the first `count` lanes, of at most 16, are all 0. */
// @inline
function isZero(lanes: v128, count: i64): bool {
  return (ctz(i8x16.bitmask(i8x16.ne(lanes, i8x16.splat(0))) | (1 << 16)) as i64) >= min(count, 16);
}

/** Whether the outer `pairs` pairs of the span match. */
function pairsMatch(start: i64, end: i64, pairs: i64): bool {
  const flip = v128.load8_splat(FLIP);
  for (let done: i64 = 0; done < pairs; done += 16) {
    state.ops++;
    for (let plane = 0; plane < state.planes; plane++) {
      const right = v128.xor(reversed(v128.load(addressOf(plane, end - done - 16))), flip);
      if (!isZero(v128.xor(v128.load(addressOf(plane, start + done)), right), pairs - done)) return false;
    }
  }
  return true;
}

/** Whether each symbol from `from` to `to` equals the one `period` before it. */
function repeats(from: i64, to: i64, period: i64): bool {
  for (let at = from; at < to; at += 16) {
    state.ops++;
    for (let plane = 0; plane < state.planes; plane++) {
      const earlier = v128.load(addressOf(plane, at - period));
      if (!isZero(v128.xor(v128.load(addressOf(plane, at)), earlier), to - at)) return false;
    }
  }
  return true;
}

function gcd(a: i64, b: i64): i64 {
  return b === 0 ? a : gcd(b, a % b);
}

/** A period of a palindrome whose centre is `shift` / 2 right of the last one's, or 0. */
function periodAfter(start: i64, end: i64, shift: i64): i64 {
  const finer = gcd(shift, state.period);
  if (repeats(start + finer, end, finer)) return finer;
  return repeats(start + shift, end, shift) ? shift : 0;
}

export function confirm(start: i64, end: i64): bool {
  const shift = start + end - state.confirmedCentre;
  const grown = end - state.confirmedEnd;
  const period = state.period;
  const isVouchedFor = grown >= 0 && (shift === 0 || (shift > 0 && period > 0 && shift % period === 0));
  const pairs = (end - start) >> 1;
  if (!pairsMatch(start, end, isVouchedFor ? min(grown, pairs) : pairs)) return false;
  // By symmetry, a period that goes on to the right end goes on to the left end too.
  if (!isVouchedFor) state.period = shift > 0 ? periodAfter(start, end, shift) : 0;
  else if (grown + period > pairs || !repeats(end - grown, end, period)) state.period = 0;
  state.confirmedCentre = start + end;
  state.confirmedEnd = end;
  return true;
}
