// This file declares the flags that several commands share. core/options.ts checks their values, as it does for the
// library.

import { type Command, InvalidArgumentError } from "commander";
import type { Guarantee } from "../core/guarantee.js";
import type { Problem } from "../core/options.js";
import { type Randomness, tokenOf } from "../core/seed.js";

/** Accepts decimal numbers only, so that an empty or mistyped value never passes for 0. */
export function parseNumber(value: string): number {
  if (/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(value)) return Number(value);
  throw new InvalidArgumentError("It must be a number, such as 12, 0.5 or 1e6.");
}

/** Adds the flags of `Options`. `fallback` is only shown in the help: pass it to `resolveOptions` too. */
export function addProblemFlags(command: Command, fallback: Guarantee): Command {
  return command
    .option(
      "--additive <E>",
      "let the answer be up to E symbols shorter than the longest palindrome; 0 gives exact answers",
      parseNumber,
    )
    .option(
      "--epsilon <X>",
      `let the longest palindrome be up to 1 + X times as long as the answer (default: ${guaranteeFlags(fallback).join(" ")})`,
      parseNumber,
    )
    .option(
      "--mode <mode>",
      "what counts as a palindrome: any (of any length), even (of even length), or dna (equal to its reverse complement) (default: any)",
    )
    .option(
      "--seed <N>",
      "make the run repeatable; a text could be built to fool a known seed, so no failure bound is printed",
      parseNumber,
    )
    .option("--token <token>", "repeat the run that printed this token, with the same random choices");
}

export function guaranteeFlags(guarantee: Guarantee): string[] {
  return guarantee.kind === "additive"
    ? ["--additive", String(guarantee.error)]
    : ["--epsilon", String(guarantee.epsilon)];
}

/** The flags that give this problem again. */
export function problemFlags(problem: Problem): string[] {
  return [
    "--mode",
    problem.mode,
    ...guaranteeFlags(problem.guarantee),
    ...`--${replayKey(problem)}`.split(" "),
  ];
}

/** What replays a run, as it is printed: the flag's name and its value. */
export function replayKey(randomness: Randomness): string {
  const token = tokenOf(randomness);
  return token === undefined ? `seed ${randomness.seed}` : `token ${token}`;
}
