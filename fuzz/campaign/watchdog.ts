// This file holds what time limits need everywhere. In a browser it also stands in for node-watchdog.ts: see
// `browser` in package.json.

export const TIMED_OUT = Symbol("timed out");

/** Timers and scripts take at most 2^31 − 1 milliseconds: 24 days. */
export function toMilliseconds(seconds: number): number {
  return Math.min(2 ** 31 - 1, Math.ceil(1000 * seconds));
}

/** Without Node's `vm`, nothing can stop synchronous code. */
export function withinSeconds<Result>(_seconds: number, work: () => Result): Result | typeof TIMED_OUT {
  return work();
}
