// This file reads whole records, for the commands that need all of a text at once.

import type { Symbols } from "../../core/mode.js";
import { type Problem, wholeNumber } from "../../core/options.js";
import { Gathered } from "../../scan/readers/symbols/gathered.js";
import type { Terminal } from "../output/terminal.js";
import type { InputFlags } from "./flags.js";
import { inputsOf } from "./inputs.js";

export { addInputFlags, type InputFlags, inputArguments } from "./flags.js";

export interface WholeRecord {
  readonly name: string;
  readonly symbols: Symbols;
}

/** `checkSize` is called as a record grows, and may throw to refuse it. */
export async function* wholeRecords(
  file: string | undefined,
  flags: InputFlags,
  problem: Problem,
  terminal: Terminal,
  checkSize: (symbols: number) => void,
): AsyncGenerator<WholeRecord> {
  inputsOf(file === undefined ? [] : [file], flags, terminal);
  if (flags.family !== undefined) checkSize(wholeNumber("length", flags.length));
  const { openSource } = await import("./source.js");
  const source = await openSource(file, flags, problem, terminal);
  const gathered = new Gathered();
  for await (const pieces of source.pieces()) {
    for (const { record, symbols, last } of pieces) {
      checkSize(gathered.length + symbols.length);
      gathered.add(symbols);
      if (last) yield { name: record, symbols: gathered.take() };
    }
  }
}
