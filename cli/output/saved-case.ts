// This file saves a failing case for `fuzz` and `check`, and gives the command that draws it.

import { saveFailure } from "../../fuzz/campaign/node-files.js";
import { FAILURES_FOLDER, type SavedCase } from "../../fuzz/campaign/saved.js";
import { printable, shellQuote, type Terminal } from "./terminal.js";

/** Returns the file's path. A failure that cannot be saved is still reported, so this only warns. */
export async function keepFailure(
  saved: SavedCase,
  folder: string | undefined,
  terminal: Terminal,
): Promise<string | undefined> {
  try {
    return await saveFailure(saved, folder ?? FAILURES_FOLDER);
  } catch (error) {
    terminal.stderr.write(`palstream: cannot save the failure: ${printable((error as Error).message)}\n`);
    return undefined;
  }
}

export function explainCommand(file: string): string {
  const page = `${file.replace(/\.json$/, "")}.html`;
  return ["palstream", "explain", "--replay", file, "--html", page].map(shellQuote).join(" ");
}
