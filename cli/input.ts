// Whole records, for the commands that need all of a text at once.

import { readFile } from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import { gunzipSync } from "node:zlib";
import { InputError } from "../core/errors.js";
import { type Symbols, toSymbols } from "../core/mode.js";
import { oneOf, type Problem, wholeNumber } from "../core/options.js";
import { FAMILY_NAMES, familyText } from "../fuzz/families/index.js";
import { textSymbols } from "../readers/text-symbols.js";
import { checkSource, type InputFlags } from "./input-flags.js";
import type { Terminal } from "./terminal.js";

export { addInputFlags, type InputFlags, inputArguments } from "./input-flags.js";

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
  checkSource(file !== undefined, flags, terminal.stdin.isTTY === true);
  const { mode, seed } = problem;
  const record = (name: string, symbols: Symbols): WholeRecord => {
    checkSize(symbols.length);
    return { name, symbols };
  };
  if (flags.family !== undefined) {
    const family = oneOf("family", flags.family, FAMILY_NAMES);
    const length = wholeNumber("length", flags.length);
    checkSize(length);
    yield record(family, familyText(family, length, mode, seed));
  } else if (flags.text !== undefined) {
    yield record("text", textSymbols(flags.text, mode));
  } else {
    const isStdin = file === undefined || file === "-";
    const bytes = await (isStdin ? buffer(terminal.stdin) : readFile(file)).catch((error: Error) => {
      throw new InputError(error.message);
    });
    const text = (bytes[0] === 0x1f && bytes[1] === 0x8b ? gunzipSync(bytes) : bytes).toString();
    if (!text.startsWith(">"))
      yield record(isStdin ? "stdin" : file, textSymbols(text.replace(/\r?\n$/, ""), mode));
    else {
      for (const entry of text.slice(1).split("\n>")) {
        const [header, ...lines] = entry.split("\n");
        yield record(header.split(/\s/)[0], toSymbols(mode, lines.join("").replace(/\s/g, "").toUpperCase()));
      }
    }
  }
}
