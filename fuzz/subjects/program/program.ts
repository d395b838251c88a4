// This file defines how the fuzzer talks to a user's program, whether that is a shell command or a function.

import type { Problem } from "../../../core/options.js";

export interface Question extends Pick<Problem, "mode" | "guarantee"> {
  readonly text: string;
  /** Whether a length is wanted after every symbol, and not only after the last. */
  readonly prefixes: boolean;
}

/** How a program failed to give lengths at all. */
export interface Mishap {
  readonly kind: "hang" | "buffered" | "crash" | "nonsense" | "flood";
  /** What it did, in words that can follow "The program". */
  readonly message: string;
  /** The end of a command's standard error. */
  readonly stderr?: string;
}

export type Reply = number[] | Mishap;

export interface UserProgram {
  /** Whether the time of the next reply includes the program's start. */
  readonly isCold: boolean;
  /** Waits for at most `seconds`. It can be asked again after any mishap, and rejects only if it cannot start. */
  ask(question: Question, seconds: number): Promise<Reply>;
  /** Makes the program forget the texts so far. */
  restart?(): Promise<void>;
  /** Returns a mishap that shows only once the program has been left alone for a moment. */
  settle?(): Promise<Mishap | undefined>;
}

/** Says what is wrong with a reply of `count` lengths when one is wanted for each symbol, if anything is. */
export function miscount(count: number, text: string): string | undefined {
  const symbols = [...text].length;
  if (count === symbols) return undefined;
  const rule = symbols === 0 ? "the empty text has none" : "each code point needs one";
  return `gave ${count} ${count === 1 ? "length" : "lengths"} for a text of length ${symbols}: ${rule}`;
}
