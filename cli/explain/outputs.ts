// This file claims the files that `explain` writes, so that neither --html nor --svg can destroy an input or another
// kind of file.

import { claimOutput, type FileKind } from "../output/guard.js";
import type { Terminal } from "../output/terminal.js";
import type { ExplainFlags } from "./flags.js";

type Write = (content: string) => Promise<void>;

const KINDS: Record<"html" | "svg", FileKind> = {
  html: { name: "page", start: /^<!doctype html>\s.*<title>palstream: /s },
  svg: { name: "picture", start: /^<svg [^>]*class="palstream"/ },
};

/** Checks the file that a flag names, and returns the function that writes it. Gives nothing without the flag. */
export function claim(
  flag: "html" | "svg",
  input: string | undefined,
  flags: ExplainFlags,
  terminal: Terminal,
): Write | undefined {
  const path = flags[flag];
  if (path === undefined) return undefined;
  return claimOutput(
    { flag: `--${flag}`, path, kind: KINDS[flag], reads: [input], force: flags.force },
    terminal,
  );
}
