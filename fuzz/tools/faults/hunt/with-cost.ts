// Hunts a fault that wastes time or memory with the checks of `npm run cost`.

import { CHECK_NAMES, runCheck } from "../../cost/checks.js";
import { Overrun } from "../../cost/report.js";
import type { MakeHunter } from "./hunter.js";

export const costHunter: MakeHunter = () => ({
  async hunt({ check, plant }) {
    for (const name of check ? [check] : CHECK_NAMES) {
      const result = await runCheck(name, plant());
      if (!(result instanceof Overrun)) continue;
      // A fault that breaks the engine shows nothing about the count.
      const isBroken = /it threw|did not last/.test(result.message);
      return { rule: isBroken ? undefined : result.rule, detail: result.message };
    }
    return { detail: "all costs are within budget" };
  },
});
