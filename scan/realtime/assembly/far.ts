// This file rules out palindromes that are too long for the window; this is the far sieve. Such a palindrome starts at
// a checkpoint, so it must end with the mirror image of the checkpoint's head, the 8 symbols that follow it. On most
// texts no such image occurs in a stretch, and nothing more needs to be tested.

import { BRICK } from "../constants";
import { coarser, reachOf } from "./levels";
import { FLIP, state } from "./memory";
import { checkpointAt, HEAD } from "./prefixes";
import { addressOf } from "./window";

const HEAD_SYMBOLS = 8;

/** It looks at up to 15 ends past the last symbol too, which can only cause a false alarm. */
function isMirrored(head: usize, from: i64): bool {
  const flip = v128.load8_splat(FLIP);
  for (let end = from + 1; end <= state.now; end += 16) {
    state.ops++;
    const last = addressOf(0, end - HEAD_SYMBOLS) + HEAD_SYMBOLS - 1;
    let paired = i8x16.splat(-1);
    for (let pair = 0; pair < HEAD_SYMBOLS; pair++) {
      paired = v128.and(
        paired,
        i8x16.eq(v128.xor(v128.load8_splat(head + pair), v128.load(last - pair)), flip),
      );
    }
    if (v128.any_true(paired)) return true;
  }
  return false;
}

/** True if no palindrome that ends after `from` and starts from `oldest` on is both better and longer than `nearReach`. */
export function sieveFar(from: i64, oldest: i64): bool {
  let start = (state.now - max(state.bestLength, state.nearReach) - 1) & -BRICK;
  let gap = state.gap;
  while (start >= oldest) {
    state.ops++;
    if (from + 1 - start >= reachOf(gap)) gap = coarser(gap);
    else if ((start & (gap - 1)) !== 0) start &= -gap;
    else if (isMirrored(checkpointAt(start) + HEAD, from)) return false;
    else start -= BRICK;
  }
  return true;
}
