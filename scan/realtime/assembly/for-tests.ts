// Exports two inner functions of the kernel, so that tests can call them with values that a stream rarely brings.
// No engine uses these exports.

import { confirm } from "./confirm";
import { state } from "./memory";
import { checkpointAt } from "./prefixes";

export function checkpointAddress(position: f64): usize {
  return checkpointAt(position as i64);
}

/** Gives the period that `confirm` noted for the span, or -1 if that is no palindrome. */
export function confirmedPeriod(start: f64, end: f64): f64 {
  return confirm(start as i64, end as i64) ? (state.period as f64) : -1;
}
