// Lists faults in the real-time engine, both in its TypeScript and in the fast paths of its kernel.

import { type Fault, faultsIn } from "../fault.js";

const KERNEL = "scan/realtime/assembly";

export const REALTIME_FAULTS: Fault[] = [
  ...faultsIn(
    "scan/realtime/workspace.ts",
    ["realtime: the quota is ignored", "ringBytes > this.quota.most", "false"],
    ["realtime: a shared kernel keeps another engine's cache", "kernel.exports.forget();", ""],
  ),
  ...faultsIn(`${KERNEL}/rule.ts`, [
    "kernel: the rule skips the nearest landmark",
    "(last - shortest) & -gap",
    "(last - shortest - 1) & -gap",
  ]),
  ...faultsIn(`${KERNEL}/rule.ts`, [
    "kernel: a level reaches one position too far",
    ": min(longest, reach - 1)",
    ": min(longest, reach)",
  ]),
  ...faultsIn(`${KERNEL}/levels.ts`, [
    "kernel: the slack is halved",
    "return 2 * (length",
    "return 1 * (length",
  ]),
  ...faultsIn(`${KERNEL}/near.ts`, [
    "kernel: the near sieve hides that it gave up",
    "if (allowance >= 0) return true;",
    "if (allowance < 1000) return true;",
  ]),
  ...faultsIn(`${KERNEL}/far.ts`, [
    "kernel: the far sieve looks one symbol early",
    "HEAD_SYMBOLS) + HEAD_SYMBOLS - 1",
    "HEAD_SYMBOLS) + HEAD_SYMBOLS - 2",
  ]),
  ...faultsIn(`${KERNEL}/window.ts`, [
    "kernel: the window's seam is stale",
    "v128.store(seam, v128.load(first));",
    "",
  ]),
  ...faultsIn(`${KERNEL}/kernel.ts`, ["kernel: reset keeps the cache", "  forget();\n", ""]),
];
