// Hunts a fault with the coverage-guided fuzzer, which starts from an empty corpus.

import { bundleTarget } from "../../jsfuzz/counted-bundle.js";
import { runJsfuzz } from "../../jsfuzz/runner.js";
import { ENGINES_TARGET, readReport } from "../../jsfuzz/target.js";
import { inScratchFolder, ToolError } from "../../tool.js";
import type { MakeHunter } from "./hunter.js";

export const jsfuzzHunter: MakeHunter = (_source, _faults, { seconds, seed }) => ({
  hunt: (fault) =>
    inScratchFolder(async (folder) => {
      await bundleTarget(ENGINES_TARGET, folder, fault.plant());
      const { inputs, crash, wasInterrupted } = await runJsfuzz({ folder, seconds, seed });
      if (wasInterrupted) throw new ToolError("interrupted");
      const report = readReport(folder);
      if (crash && !report) throw new ToolError(`the target failed with no violation: ${crash.cause}`);
      if (!report) return { detail: `${inputs} inputs pass` };
      const detail = `input ${report.inputs}, after ${report.cpuSeconds.toFixed(1)} CPU seconds`;
      return { rule: report.violation.rule, detail, fuzzCase: report.entry.fuzzCase };
    }),
});
