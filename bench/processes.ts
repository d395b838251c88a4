// Runs whole programs. Each reports its own usage, as a last line of JSON on standard error.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, openSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import type { Answer } from "../core/engine.js";
import { ToolError } from "../fuzz/tools/tool.js";
import type { Setting } from "./benchmark.js";
import { wallClock } from "./timing.js";

export interface Run {
  readonly seconds: number;
  readonly userSeconds: number;
  readonly peakBytes: number;
  /** The file that holds standard output, until the next run. */
  readonly output: string;
}

export type Command = readonly [program: string, ...args: string[]];

/** On Linux a child's `maxRSS` starts from its parent's, so the peak comes from /proc where there is one. */
const REPORT_USAGE = `
  import { existsSync, readFileSync, writeSync } from "node:fs";
  process.on("exit", () => {
    const { userCPUTime, maxRSS } = process.resourceUsage();
    const status = existsSync("/proc/self/status") ? readFileSync("/proc/self/status", "utf8") : "";
    const peakBytes = 1024 * (/VmHWM:\\s*(\\d+)/.exec(status)?.[1] ?? maxRSS);
    writeSync(2, JSON.stringify({ userSeconds: userCPUTime / 1e6, peakBytes }));
  });`;

export function scanCommand({ cli }: Setting, ...args: string[]): Command {
  const preload = `--import=data:text/javascript,${encodeURIComponent(REPORT_USAGE)}`;
  return [process.execPath, preload, cli, "scan", "--json", "--seed", "1", ...args];
}

export async function runProgram(
  { folder }: Setting,
  [program, ...args]: Command,
  input: Iterable<Uint8Array> = [],
): Promise<Run> {
  const output = join(folder, "output");
  const descriptor = openSync(output, "w");
  const start = wallClock();
  const child = spawn(program, args, { stdio: ["pipe", descriptor, "pipe"] });
  closeSync(descriptor);
  // A program that stops reading has failed, and its exit code says so.
  const feeding = pipeline(input, child.stdin as NodeJS.WritableStream).catch(() => {});
  const [errors, [code]] = await Promise.all([
    text(child.stderr as NodeJS.ReadableStream),
    once(child, "close"),
    feeding,
  ]);
  const seconds = wallClock() - start;
  if (code !== 0) throw new ToolError(`a measured program failed: ${errors}`);
  return { seconds, output, ...JSON.parse(errors.slice(errors.lastIndexOf("{"))) };
}

/** The answer of a run on one record. */
export async function answerIn({ output }: Run): Promise<Answer & { symbols: number }> {
  return JSON.parse(await readFile(output, "utf8"));
}

export interface Entrant {
  readonly command: Command;
  check(run: Run): Promise<void>;
}

/** As `race`, for programs: the best wall time of each, and the best user time. */
export async function racePrograms(
  setting: Setting,
  entrants: readonly Entrant[],
): Promise<{ wall: number[]; user: number[] }> {
  const [wall, user] = [0, 1].map(() => entrants.map(() => Infinity));
  for (let round = 0; round < setting.rounds; round++) {
    for (const [index, { command, check }] of entrants.entries()) {
      const run = await runProgram(setting, command);
      await check(run);
      wall[index] = Math.min(wall[index], run.seconds);
      user[index] = Math.min(user[index], run.userSeconds);
    }
  }
  return { wall, user };
}
