// Is the entry of every build that is hunted in this process. It exports the checks that run inside such a build.

import { checkWork } from "../../../checks/list/work.js";
import type { Violation } from "../../../checks/violation.js";

export { judgeCase } from "../../../subjects/index.js";
export { AIMED_CHECKS } from "../aimed/index.js";

export function checkListWork(): Violation | undefined {
  return checkWork(2 ** 13);
}
