// Exports the checks that run inside a build with faults in it. Every such build starts from this file.

import { checkWork } from "../../../checks/list/work.js";
import type { Violation } from "../../../checks/violation.js";

export { judgeCase } from "../../../subjects/index.js";
export { AIMED_CHECKS } from "../aimed/index.js";

export function checkListWork(): Violation | undefined {
  return checkWork(2 ** 12);
}
