// Shrinks and saves a failure, and says how to replay it.

import { shrinkFailure } from "../campaign/shrink.js";
import type { CampaignCase } from "../cases/cases.js";
import type { Violation } from "../checks/violation.js";
import { type Entry, replay, saveEntry } from "./corpus.js";
import { describeViolation } from "./tool.js";

/** The shortest case found on which `run` breaks the same rule, with the violation as its note. */
export function shrunkEntry(fuzzCase: CampaignCase, violation: Violation, run = replay): Entry {
  const { withReference } = fuzzCase;
  const shrunk = shrinkFailure({ fuzzCase, violation }, (next) => run({ ...next, withReference }).violation);
  return { fuzzCase: { ...shrunk.fuzzCase, withReference }, note: describeViolation(shrunk.violation) };
}

export async function reportFailure(entry: Entry, folder: string): Promise<void> {
  const file = await saveEntry(entry, folder);
  console.log(`FAILED: ${entry.note}\nreplay: npx palstream fuzz --replay ${file}`);
}
