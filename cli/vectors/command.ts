// This file declares `palstream vectors`. The work is loaded only when the command runs.

import type { Command } from "commander";
import { MODES } from "../../core/mode.js";
import type { Terminal } from "../output/terminal.js";

export function addVectorsCommand(program: Command, terminal: Terminal): void {
  program
    .command("vectors")
    .description("print the regression suite with its expected answers, as one line of JSON for each case")
    .option("--mode <mode>", `print only the cases of one mode: ${MODES.join(", ")} (default: all three)`)
    .option("--json", "has no effect, because the output is always JSON")
    .action(async (flags: { mode?: string }) => {
      const { printVectors } = await import("./action.js");
      await printVectors(flags, terminal);
    });
}
