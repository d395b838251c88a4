// This file works out which inputs a command is to read, and refuses a choice that cannot be meant.

import { OptionError } from "../../core/errors.js";
import { refusePrintingIntoInput } from "../output/guard.js";
import type { Terminal } from "../output/terminal.js";
import type { InputFlags } from "./flags.js";

/** The files, or `[undefined]` where the input is standard input, --text or --family. */
export function inputsOf(
  files: readonly string[],
  flags: InputFlags,
  terminal: Terminal,
): readonly (string | undefined)[] {
  const given = [
    files.length > 0 && "a file",
    flags.text !== undefined && "--text",
    flags.family !== undefined && "--family",
  ].filter(Boolean);
  if (given.length > 1) throw new OptionError(`give one input only; got ${given.join(" and ")}`);
  if ((flags.family === undefined) !== (flags.length === undefined)) {
    throw new OptionError("--family and --length go together: give both");
  }
  if (given.length === 0 && terminal.stdin.isTTY) {
    throw new OptionError("no input: give a file, --text or --family, or - for standard input");
  }
  if (files.indexOf("-") !== files.lastIndexOf("-")) throw new OptionError("give - only once");
  refusePrintingIntoInput(given.length === 0 ? ["-"] : files, terminal);
  return files.length > 0 ? files : [undefined];
}
