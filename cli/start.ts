// This file runs the command line in this process.

import { needsRestart, restart } from "./address-space.js";
import { fail, processTerminal } from "./output/streams.js";
import { run } from "./program.js";

// Node's own exit code for a crash is 1, which here means a violation.
const crash = (error: unknown): never => fail(`unexpected failure: ${error}`);
process.on("uncaughtException", crash);

// Node exits with 0 once it has nothing left to wait for, even if the command still waits for a stream that
// will never answer. Partial results would then pass for whole ones.
const stall = (): never => fail("stopped before the end of the input, so the results are incomplete");
process.on("beforeExit", stall);

const running = needsRestart() ? restart() : run(process.argv.slice(2), processTerminal());
running.then(() => process.off("beforeExit", stall), crash);
