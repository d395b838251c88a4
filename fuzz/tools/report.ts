// Shrinks and saves a failure, and says how to replay it.

import { saveFailure } from "../campaign/node-files.js";
import type { SavedCase } from "../campaign/saved.js";
import { shrinkSameRule } from "../campaign/shrink.js";
import type { TextInput } from "../cases/case.js";
import { lockstep } from "../subjects/lockstep.js";
import type { Failure } from "../subjects/subject.js";
import { describeViolation } from "./tool.js";

/** The shortest case found that breaks the same rule, with the violation as its note. */
export async function shrunk(failure: Failure<TextInput>, judge = lockstep.judge): Promise<SavedCase> {
  const smallest = await shrinkSameRule({ ...lockstep, judge }, failure, {});
  return { ...smallest, note: describeViolation(smallest.violation) };
}

export async function reportFailure(saved: SavedCase, folder: string): Promise<void> {
  const file = await saveFailure(saved, folder);
  console.log(`FAILED: ${saved.note}\nreplay: npx palstream fuzz --replay ${file}`);
}
