// The flags that several commands share. Their ranges are checked by core/options.ts, as for the library.

import { type Command, InvalidArgumentError } from "commander";
import type { Guarantee } from "../core/guarantee.js";
import { MODES } from "../core/mode.js";
import type { Problem } from "../core/options.js";

/** Decimal only, so that an empty or mistyped value never passes for 0. */
export function parseNumber(value: string): number {
  if (/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(value)) return Number(value);
  throw new InvalidArgumentError("It must be a number, such as 12, 0.5 or 1e6.");
}

/** Adds the flags of `Options`. `fallback` is only shown in the help: pass it to `resolveOptions` too. */
export function addProblemFlags(command: Command, fallback: Guarantee): Command {
  return command
    .option("--additive <E>", "fall short by at most E symbols; 0 is exact", parseNumber)
    .option(
      "--epsilon <X>",
      `fall short by at most a factor 1 + X (default: ${guaranteeFlags(fallback).join(" ")})`,
      parseNumber,
    )
    .option(
      "--mode <mode>",
      `${MODES.join(", ")}: all lengths, even lengths, or reverse complement (default: any)`,
    )
    .option("--seed <N>", "replay a run (default: a fresh random seed)", parseNumber);
}

export function guaranteeFlags(guarantee: Guarantee): string[] {
  return guarantee.kind === "additive"
    ? ["--additive", String(guarantee.error)]
    : ["--epsilon", String(guarantee.epsilon)];
}

/** The flags that give this problem again. */
export function problemFlags({ mode, guarantee, seed }: Problem): string[] {
  return ["--mode", mode, ...guaranteeFlags(guarantee), "--seed", String(seed)];
}
