// This file offers the command line as a function. It is the one place where errors become exit codes.

import { Command, CommanderError } from "commander";
import { PalstreamError } from "../core/errors.js";
import { addAuditCommand } from "./audit/command.js";
import { addCheckCommand } from "./check/command.js";
import { addExplainCommand } from "./explain/command.js";
import { addFuzzCommand } from "./fuzz/command.js";
import { addListCommand } from "./list/command.js";
import { EXIT_BAD_INPUT, printable, type Terminal } from "./output/terminal.js";
import { addScanCommand } from "./scan/command.js";
import { addVectorsCommand } from "./vectors/command.js";
import { VERSION } from "./version.js";

const COMMANDS = [
  addCheckCommand,
  addScanCommand,
  addListCommand,
  addExplainCommand,
  addFuzzCommand,
  addVectorsCommand,
  addAuditCommand,
];

/** Runs one command, and leaves its exit code in `terminal.exitCode`. */
export async function run(args: readonly string[], terminal: Terminal): Promise<void> {
  const complain = (message: string): void => {
    terminal.stderr.write(`palstream: ${printable(message)}\n`);
  };
  const program = new Command("palstream")
    .description("Find the longest palindrome in a stream, or list every inverted repeat in a genome.")
    .version(VERSION)
    .exitOverride()
    .configureOutput({
      writeOut: (text) => terminal.stdout.write(text),
      writeErr: (text) => terminal.stderr.write(text),
      outputError: (text) =>
        complain(
          text
            .replace(/^error: /, "")
            .trim()
            .replace("\n(Did", " (Did"),
        ),
    });
  for (const addCommand of COMMANDS) addCommand(program, terminal);
  try {
    await program.parseAsync(args, { from: "user" });
  } catch (error) {
    if (error instanceof PalstreamError) complain(error.message);
    else if (!(error instanceof CommanderError)) throw error;
    else if (error.exitCode === 0) return;
    terminal.exitCode = EXIT_BAD_INPUT;
  }
}
