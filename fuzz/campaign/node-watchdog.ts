// This file stops synchronous code that does not return. No timer can do that, but the time limit of a `vm` script
// also ends whatever the script has called. This is no sandbox: the work runs with its usual globals.

import { createContext, Script } from "node:vm";
import { TIMED_OUT, toMilliseconds } from "./watchdog.js";

const CALL = new Script("work()");
const context = createContext({ work: undefined });

export function withinSeconds<Result>(seconds: number, work: () => Result): Result | typeof TIMED_OUT {
  context.work = work;
  try {
    return CALL.runInContext(context, { timeout: toMilliseconds(seconds), displayErrors: false });
  } catch (error) {
    if ((error as NodeJS.ErrnoException | undefined)?.code === "ERR_SCRIPT_EXECUTION_TIMEOUT")
      return TIMED_OUT;
    throw error;
  } finally {
    context.work = undefined;
  }
}
