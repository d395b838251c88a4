// This file finds the candidates of a stretch. Keys rule out nearly every row, and the rest get the exact test.

import { KEY_SYMBOLS, LANES } from "../constants";
import { sieveExactArms } from "./exact-arms";
import { writeKeys } from "./keys";
import { sieveNearArms } from "./near-arms";
import { job } from "./rows";

export function sieve(
  from: i32,
  to: i32,
  earliest: i32,
  minLoop: i32,
  maxLoop: i32,
  loopStep: i32,
  pairs: i32,
  mismatches: i32,
  keySymbols: i32,
): i32 {
  job.start = from;
  job.end = to;
  job.earliest = earliest;
  job.minLoop = minLoop;
  job.maxLoop = maxLoop;
  job.loopStep = loopStep;
  job.pairs = pairs;
  job.mismatches = mismatches;
  job.found = 0;
  job.tried = 0;
  writeKeys((from - maxLoop - pairs - KEY_SYMBOLS) & -LANES, to + pairs, keySymbols);
  if (mismatches === 0 && keySymbols === KEY_SYMBOLS) sieveExactArms();
  else sieveNearArms(keySymbols);
  return job.found;
}
