// Runs `npm run fuzz -- coverage`. The corpus alone must reach every mark, every line and branch of the
// two fast engines, and every counter of the kernel. c8 passes when it matches no file, so its figures are judged
// here.

import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, relative, resolve } from "node:path";
import { parseArgs } from "node:util";
import type { Input } from "../../cases/case.js";
import { ALL_MARKS } from "../../checks/large/marks.js";
import type * as Subjects from "../../subjects/index.js";
import { CORPUS_FOLDER, corpusComplaints, type Entry, readWholeCorpus } from "../corpus.js";
import { bundleTarget } from "../jsfuzz/counted-bundle.js";
import { inScratchFolder, ToolError } from "../tool.js";

const C8 = createRequire(import.meta.url).resolve("c8/bin/c8.js");
export const SUBJECTS = ["optimized", "scan/realtime"];
const STARTS_CODE = /^(?!(import|export) type |(export )?(interface|type) )[a-z]/im;
const IGNORE_COMMENT = /\b(c8|v8|istanbul) ignore|node:coverage/;

/** The part of a file's entry in c8's JSON report that matters here. A statement is a line. */
export interface FileCoverage {
  readonly s: Record<string, number>;
  readonly b: Record<string, number[]>;
  readonly statementMap: Record<string, { start: { line: number } }>;
  readonly branchMap: Record<string, { loc: { start: { line: number } } }>;
}

export interface CoverageVerdict {
  readonly summary: string;
  readonly complaints: readonly string[];
}

/** The sources that tsc compiles into code. A file of types alone has nothing to run. */
export function measuredFiles(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".ts") && !/\.test\.ts$|\b(testing|assembly)[\\/]/.test(name))
    .map((name) => resolve(folder, name))
    .filter((file) => STARTS_CODE.test(readFileSync(file, "utf8")));
}

export function judgeCoverage(
  report: Record<string, FileCoverage>,
  files: readonly string[],
): CoverageVerdict {
  if (files.length === 0) throw new ToolError("there is no source file to measure");
  const complaints: string[] = [];
  let [lines, branches] = [0, 0];
  for (const file of files) {
    const name = relative(".", file);
    if (IGNORE_COMMENT.test(readFileSync(file, "utf8"))) complaints.push(`${name} has an ignore comment`);
    const { s = {}, b = {}, statementMap, branchMap } = report[file] ?? {};
    if (Object.keys(s).length === 0) complaints.push(`${name} was not measured`);
    for (const id in s) {
      lines++;
      if (s[id] === 0) complaints.push(`${name}:${statementMap[id].start.line}: line not reached`);
    }
    for (const id in b) {
      branches += b[id].length;
      const { line } = branchMap[id].loc.start;
      if (b[id].includes(0)) complaints.push(`${name}:${line}: branch not taken`);
    }
  }
  return { summary: `c8: ${files.length} files, ${lines} lines, ${branches} branches`, complaints };
}

/** Runs a script, given with its arguments, and judges how much of the subjects' folders it reaches. */
export function measureWithC8(
  script: readonly string[],
  subjects: readonly string[],
  folder: string,
): CoverageVerdict {
  const flags = ["--reporter=json", `--reports-dir=${folder}`, `--temp-directory=${join(folder, "v8")}`];
  const command = [process.execPath, ...script];
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [C8, ...flags, ...subjects.map((subject) => `--include=dist/${subject}/**`), ...command],
    { encoding: "utf8" },
  );
  const reportFile = join(folder, "coverage-final.json");
  if (!existsSync(reportFile)) throw new ToolError(`c8 wrote no report: ${stderr.trim()}`);
  const { summary, complaints } = judgeCoverage(
    JSON.parse(readFileSync(reportFile, "utf8")),
    subjects.flatMap(measuredFiles),
  );
  const ofReplay = status === 0 ? [] : `${stdout}${stderr}`.trim().split("\n");
  return { summary, complaints: [...ofReplay, ...complaints] };
}

async function measureKernel(entries: readonly Entry<Input>[], folder: string): Promise<CoverageVerdict> {
  const { kernelSites, load } = await bundleTarget<typeof Subjects>("fuzz/subjects/index.ts", folder);
  // No engine calls the exports of for-tests.ts, so no case can reach them.
  const isSubject = (site: string): boolean =>
    SUBJECTS.some((subject) => site.startsWith(subject)) && !site.includes("/for-tests.ts:");
  const sites = kernelSites.filter(isSubject);
  if (sites.length === 0) throw new ToolError("the kernel has no counters");
  const harness = await load();
  const ofReplay = corpusComplaints(entries, harness.judgeCase);
  const missed = kernelSites.filter((name, site) => isSubject(name) && !harness.kernelCounts[site]);
  return {
    summary: `kernel: ${sites.length} functions and outcomes of conditions`,
    complaints: [...ofReplay, ...missed.map((site) => `${site}: not reached`)],
  };
}

export async function coverageTool(args: string[]): Promise<boolean> {
  const { corpus = CORPUS_FOLDER } = parseArgs({ args, options: { corpus: { type: "string" } } }).values;
  const entries = readWholeCorpus(corpus);
  if (entries.length === 0) throw new ToolError(`${corpus} has no entries`);
  const verdicts = await inScratchFolder(async (folder) => [
    measureWithC8(["dist/fuzz/tools/coverage/replay.js", corpus], SUBJECTS, folder),
    await measureKernel(entries, folder),
  ]);
  const complaints = new Set(verdicts.flatMap((verdict) => verdict.complaints));
  console.log(`${corpus}: ${entries.length} entries, for ${ALL_MARKS.length} marks`);
  for (const line of [...verdicts.map(({ summary }) => summary), ...complaints]) console.log(line);
  console.log(complaints.size === 0 ? "all reached" : `FAILED: ${complaints.size} complaints`);
  return complaints.size === 0;
}
