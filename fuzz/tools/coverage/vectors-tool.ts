// Runs `npm run fuzz -- vectors`. The cases that `palstream vectors` prints must reach every line and
// branch of `optimized/`, and every mark of the dense logic.

import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { additive } from "../../../core/guarantee.js";
import { toSymbols } from "../../../core/mode.js";
import { resolveOptions } from "../../../core/options.js";
import { drawCuts } from "../../checks/chunked.js";
import { MARKS } from "../../checks/invariants/marks.js";
import { judgeCase } from "../../subjects/index.js";
import type { Vector } from "../../vectors/vector.js";
import { describeViolation, inScratchFolder } from "../tool.js";
import { measureWithC8 } from "./coverage-tool.js";

/** This code saves and restores an engine. A caller reaches it, and no text does. */
const BEYOND_TEXTS = "optimized/state/";
/** Only a case that runs with the reference also feeds `optimized` in chunks. */
const LONGEST_WITH_REFERENCE = 64;

/** Runs the deep check on each vector in a file, and nothing else. This is the process that c8 measures. */
export function replayVectors(file: string): boolean {
  const lines = readFileSync(file, "utf8").split("\n").filter(Boolean);
  const missed = new Set<string>(MARKS);
  const complaints: string[] = [];
  for (const { name, text: letters, mode, guarantee } of lines.map((line): Vector => JSON.parse(line))) {
    const text = toSymbols(mode, letters);
    const withReference = text.length <= LONGEST_WITH_REFERENCE;
    const { violation, marks = [] } = judgeCase({
      ...resolveOptions({ mode, ...guarantee, seed: 1 }, additive(0)),
      subject: "lockstep",
      input: { kind: "text", text, cuts: drawCuts(text.length, 512, 1), withReference },
    });
    if (violation) complaints.push(`${name}: ${describeViolation(violation)}`);
    for (const mark of marks) missed.delete(mark);
  }
  complaints.push(...[...missed].map((mark) => `no vector hits the mark "${mark}"`));
  for (const complaint of complaints) console.log(complaint);
  return complaints.length === 0;
}

const printVectors = (): Buffer =>
  execFileSync(process.execPath, ["dist/cli/main.js", "vectors"], { maxBuffer: 2 ** 28 });

/** It takes a file of vectors, and by default those that the command prints. */
export async function vectorsTool([given, file]: string[]): Promise<boolean> {
  if (given === "--replay") return replayVectors(file);
  const verdict = await inScratchFolder(async (folder) => {
    const vectors = join(folder, "vectors.jsonl");
    writeFileSync(vectors, given === undefined ? printVectors() : readFileSync(given));
    return measureWithC8(["dist/fuzz/tools/main.js", "vectors", "--replay", vectors], ["optimized"], folder);
  });
  const complaints = verdict.complaints.filter((complaint) => !complaint.startsWith(BEYOND_TEXTS));
  for (const line of [verdict.summary, ...complaints]) console.log(line);
  console.log(complaints.length === 0 ? "all reached" : `FAILED: ${complaints.length} complaints`);
  return complaints.length === 0;
}
