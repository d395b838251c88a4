// This file declares `palstream fuzz` and its flags. The work is loaded only when the command runs.

import type { Command } from "commander";
import { MODES } from "../../core/mode.js";
import { parseNumber } from "../flags.js";
import type { Terminal } from "../output/terminal.js";
import type { FuzzFlags } from "./flags.js";

export function addFuzzCommand(program: Command, terminal: Terminal): void {
  program
    .command("fuzz")
    .description("test palstream, or your own implementation, on generated texts")
    .optionsGroup("Which cases to run:")
    .option(
      "--seconds <N>",
      "stop after N seconds (default: 10; with --against, stop after 1000 runs)",
      parseNumber,
    )
    .option("--runs <N>", "stop after N cases, counted over all shards", parseNumber)
    .option("--steps <N>", "stop after checking N symbols, counted over all shards", parseNumber)
    .option("--shard <I/N>", "split the cases into N shards, and run only shard I, counted from 1")
    .option(
      "--seed <N>",
      "generate the same cases as an earlier run with this seed (default: random)",
      parseNumber,
    )
    .option(
      "--mode <mode>",
      `use only this mode: ${MODES.join(", ")} (default: all three; with --against, any)`,
    )
    .option(
      "--additive <E>",
      "let an answer be up to E symbols short (default: varied; with --against and no --suite, 0)",
      parseNumber,
    )
    .option("--epsilon <X>", "let the true length be up to 1 + X times the answer", parseNumber)
    .option("--subject <name>", "test only one part of palstream: lockstep, engine, list or exact")
    .option("--replay <path>", "run a saved case again, or every saved case in a folder")
    .option(
      "--timeout <seconds>",
      "report a hang if one case takes longer than this (default: 120; with --against, 10)",
      parseNumber,
    )
    .optionsGroup("Testing your own implementation:")
    .option(
      "--against <command>",
      "test a command that reads one text on each line, and prints its longest palindrome's length",
    )
    .option("--prefixes", "expect the answer after every symbol, separated by spaces")
    .option(
      "--suite",
      "run the regression suite in place of generated texts; add --mode all to run every mode",
    )
    .option("--equal", "demand the reference engine's own answers, and not only the guarantee")
    .option("--max-length <N>", "send no text longer than N symbols (default: 4096)", parseNumber)
    .option("--alphabet <letters>", "send only these letters (default: a mix that includes NUL and emoji)")
    .optionsGroup("Output:")
    .option("--out <folder>", "save a failing case in this folder (default: palstream-failures)")
    .option("--json", "print the result as one line of JSON")
    .option("--junit <file>", "also write a JUnit XML report, with one test for each case")
    .option("--force", "let --junit replace a file that is not an earlier report")
    .action(async (flags: FuzzFlags) => {
      const { fuzz } = await import("./action.js");
      await fuzz(flags, terminal);
    });
}
