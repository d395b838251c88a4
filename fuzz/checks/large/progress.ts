// How far the check of a large case has got, and how it stops.

import type { Breach } from "../violation.js";
import { nothingReached } from "./marks.js";

export class Progress {
  /** The position that the engine is being brought to. */
  step = 0;
  /** How many symbols were really fed. */
  fed = 0;
  readonly greatest = nothingReached();
}

/** Thrown, so that a probe can stop an engine in the middle of a step that may never end. */
export class Broken extends Error {
  constructor(readonly breach: Breach) {
    super(breach.rule);
  }
}

export function broken(rule: string, expected: string | number, found: string | number): Broken {
  return new Broken({ rule, expected: String(expected), found: String(found) });
}
