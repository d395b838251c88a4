// This file records how far the check of a large case has got.

import { Broken } from "../violation.js";
import { nothingReached } from "./marks.js";

export class Progress {
  /** The position that the engine is being brought to. */
  step = 0;
  /** How many symbols were really fed. */
  fed = 0;
  readonly greatest = nothingReached();
}

export function broken(rule: string, expected: string | number, found: string | number): Broken {
  return new Broken({ rule, expected: String(expected), found: String(found) });
}
