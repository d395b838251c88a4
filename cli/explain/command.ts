// This file declares the flags of `palstream explain`. The code that does the work is loaded only when the command
// runs.

import type { Command } from "commander";
import { CHECK_GUARANTEE } from "../../core/guarantee.js";
import { addProblemFlags, parseNumber } from "../flags.js";
import { addInputFlags } from "../input/flags.js";
import type { Terminal } from "../output/terminal.js";
import type { ExplainFlags } from "./flags.js";

export function addExplainCommand(program: Command, terminal: Terminal): void {
  const command = program
    .command("explain")
    .description("show what the optimized algorithm holds at one step, or write a web page of every step")
    .argument("[file]", "the file to read, or - for standard input")
    .option(
      "--at <step>",
      "show the state after this many symbols; with --html, open the page there",
      parseNumber,
    )
    .option(
      "--replay <file>",
      "open a case that fuzz or check saved, at its failing step, and mark the fault",
    )
    .option("--record <name>", "explain the record with this name (default: the first record)")
    .option("--svg <out>", "draw the state into this SVG file, or - for standard output")
    .option("--html <out>", "write a page that steps through the input; without an input, it offers lessons")
    .option("--json", "print the whole state as one line of JSON")
    .option("--force", "let --svg or --html replace a file that is not an earlier picture or page");
  addProblemFlags(addInputFlags(command), CHECK_GUARANTEE).action(
    async (file: string | undefined, flags: ExplainFlags) => {
      const { explain } = await import("./action.js");
      await explain(file, flags, terminal);
    },
  );
}
