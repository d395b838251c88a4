// Reads the faults that are known to survive. Each source has a file in survivors/, in which a fault's whole name stands
// on one line, and its own reason on the indented lines below. There are no patterns.

import { existsSync, readFileSync } from "node:fs";
import { ToolError } from "../tool.js";

export const SURVIVORS_FOLDER = "fuzz/tools/faults/survivors";

/** Gives the reason for each name. Lines that start with // are comments. */
export function parseSurvivors(text: string, file: string): Map<string, string> {
  const reasons = new Map<string, string>();
  const lines = text.split(/\r?\n/).filter((line) => line.trim() !== "" && !line.startsWith("//"));
  for (const entry of lines.length > 0 ? lines.join("\n").split(/\n(?! )/) : []) {
    const [name, ...reason] = entry.split("\n").map((line) => line.trim());
    if (reason.length === 0) throw new ToolError(`${file} gives no reason for ${name}`);
    if (reasons.has(name)) throw new ToolError(`${file} has two entries for ${name}`);
    reasons.set(name, reason.join(" "));
  }
  return reasons;
}

export function readSurvivors(source: string, folder = SURVIVORS_FOLDER): Map<string, string> {
  const file = `${folder}/${source}.txt`;
  return parseSurvivors(existsSync(file) ? readFileSync(file, "utf8") : "", file);
}
