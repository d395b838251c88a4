// Names the checks of `npm run cost`, and runs one of them.

import type { Sources } from "../bundle/edits.js";
import { checkMemory } from "./memory/check.js";
import { checkRealtime } from "./realtime.js";
import { Overrun, type Section } from "./report.js";
import { type CostSearch, checkWorst } from "./search.js";
import { checkGrowth } from "./steps.js";
import { Ticking } from "./ticks/count.js";

export const SEARCH: CostSearch = { bits: [10, 16, 22, 28, 34, 40], rounds: 12, seed: 1 };

const CHECKS = {
  growth: async (edited) => checkGrowth(await Ticking.load(edited)),
  search: async (edited, search) => checkWorst(await Ticking.load(edited), search),
  realtime: (edited) => checkRealtime(edited),
  memory: (edited) => checkMemory(edited),
} satisfies Record<string, (edited: Sources, search: CostSearch) => Promise<Section>>;

export type Check = keyof typeof CHECKS;
export const CHECK_NAMES = Object.keys(CHECKS) as Check[];

export function runCheck(check: Check, edited: Sources, search = SEARCH): Promise<Section | Overrun> {
  return CHECKS[check](edited, search).catch((error) => {
    if (error instanceof Overrun) return error;
    throw error;
  });
}
