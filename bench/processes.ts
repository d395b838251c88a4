// This file runs whole programs. Ours report their own usage, as a last line of JSON on standard error.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, createReadStream, openSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { join, resolve } from "node:path";
import { createInterface } from "node:readline";
import { text } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import type { Answer } from "../core/engine.js";
import { ToolError } from "../fuzz/tools/tool.js";
import type { BenchSetting } from "./benchmark.js";
import { wallClock } from "./timing.js";

export interface ProcessRun {
  readonly seconds: number;
  readonly userSeconds: number;
  readonly peakBytes: number;
  /** The file that holds standard output, until the next run. */
  readonly output: string;
}

export type Command = readonly [program: string, ...args: string[]];

/** Node would spend longer on reading these certificates than on its own start, and nothing here uses them. */
const { NODE_EXTRA_CA_CERTS: _, ...ENVIRONMENT } = process.env;

export function palstreamCommand({ cli }: BenchSetting, ...args: string[]): Command {
  return [process.execPath, `--require=${resolve("dist/bench/usage.cjs")}`, cli, ...args];
}

export function scanCommand(setting: BenchSetting, ...args: string[]): Command {
  return palstreamCommand(setting, "scan", "--json", "--seed", "1", ...args);
}

export async function runProgram(
  { folder }: BenchSetting,
  [program, ...args]: Command,
  input: Iterable<Uint8Array> = [],
): Promise<ProcessRun> {
  const output = join(folder, "output");
  const descriptor = openSync(output, "w");
  const start = wallClock();
  const child = spawn(program, args, { stdio: ["pipe", descriptor, "pipe"], env: ENVIRONMENT });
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
  const usage = JSON.parse(/\{"userSeconds".*\}$/.exec(errors.trimEnd().slice(-200))?.[0] ?? "{}");
  return { seconds, output, userSeconds: Number.NaN, peakBytes: Number.NaN, ...usage };
}

export function linesOf({ output }: ProcessRun): AsyncIterable<string> {
  return createInterface({ input: createReadStream(output) });
}

/** The answer of a run on one record. */
export async function answerIn({ output }: ProcessRun): Promise<Answer & { symbols: number }> {
  return JSON.parse(await readFile(output, "utf8"));
}

export interface Entrant {
  readonly command: Command;
  readonly piped?: Iterable<Uint8Array>;
  check(run: ProcessRun): Promise<void>;
}

/** As `race`, for programs: the best wall time of each, and the best user time. */
export async function racePrograms(
  setting: BenchSetting,
  entrants: readonly Entrant[],
): Promise<{ wall: number[]; user: number[] }> {
  const [wall, user] = [0, 1].map(() => entrants.map(() => Infinity));
  for (let round = 0; round < setting.rounds; round++) {
    for (const [index, { command, piped, check }] of entrants.entries()) {
      const run = await runProgram(setting, command, piped);
      await check(run);
      wall[index] = Math.min(wall[index], run.seconds);
      user[index] = Math.min(user[index], run.userSeconds);
    }
  }
  return { wall, user };
}
