// This file lists palstream's own subjects, and offers the three things that a tool does with their cases.

import { oneOf } from "../../core/options.js";
import { shrinkWith } from "../campaign/shrink.js";
import type { Case } from "../cases/case.js";
import { engine } from "./engine.js";
import { exact } from "./exact.js";
import { list } from "./list.js";
import { lockstep } from "./lockstep.js";
import type { Failure, JudgeOptions, Outcome, OwnSubject, ShrinkOptions } from "./subject.js";

export { drawCase } from "../campaign/draw.js";

/** The order and the shares decide which case a seed gives to each run. */
export const SUBJECTS: readonly OwnSubject[] = [engine, list, exact, lockstep];

export function subjectNamed(name: string): OwnSubject {
  const names = SUBJECTS.map((subject) => subject.name);
  return SUBJECTS[names.indexOf(oneOf("subject", name, names))];
}

export function judgeCase(fuzzCase: Case, options?: JudgeOptions): Outcome {
  return subjectNamed(fuzzCase.subject).judge(fuzzCase, options);
}

export function shrinkFailure(failure: Failure, options: ShrinkOptions = {}): Promise<Failure> {
  return shrinkWith(subjectNamed(failure.fuzzCase.subject), failure, options);
}
