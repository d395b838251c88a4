// This file is preloaded into a measured Node process, to report its usage. It is CommonJS, which adds nothing to the start-up.

const { existsSync, readFileSync, writeSync }: typeof import("node:fs") = require("node:fs");

process.on("exit", () => {
  const { userCPUTime, maxRSS } = process.resourceUsage();
  // On Linux a child's `maxRSS` starts from its parent's.
  const status = existsSync("/proc/self/status") ? readFileSync("/proc/self/status", "utf8") : "";
  const peakBytes = 1024 * Number(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? maxRSS);
  writeSync(2, JSON.stringify({ userSeconds: userCPUTime / 1e6, peakBytes }));
});
