// This file writes small programs for the tests of `fuzz --against`.

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { longest } from "../../../fuzz/subjects/program/testing/longest.js";
import { shellQuote } from "../../output/terminal.js";
import { scratchFolder } from "../../testing/folder.js";

/** Returns a command that answers each `line` with the expression. */
export function script(answer) {
  const file = join(scratchFolder(), "program.cjs");
  const lines = 'require("node:readline").createInterface({ input: process.stdin })';
  writeFileSync(file, `${longest}\n${lines}.on("line", (line) => console.log(${answer}));`);
  return [process.execPath, file].map(shellQuote).join(" ");
}
