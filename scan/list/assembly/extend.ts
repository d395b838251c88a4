// This file counts the pairs that match, going outwards from a centre.

import { LANES } from "../constants";
import { mismatchesAt } from "./pairs";

export function extend(centre: i32, most: i32): i32 {
  for (let pairs = 0; pairs < most; pairs += LANES) {
    const lanes = i8x16.bitmask(mismatchesAt(centre - pairs - LANES, centre + pairs, true));
    if (lanes !== 0) return min(pairs + ctz(lanes), most);
  }
  return most;
}
