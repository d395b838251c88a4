// Holds what the development tools share. Like every npm script, they run from the root of the repository.

import { createHash } from "node:crypto";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { PalstreamError } from "../../core/errors.js";
import type { Violation } from "../checks/violation.js";

/** The tools keep here what a later run can use again. Git ignores it, and it is safe to delete. */
export const WORK_FOLDER = "build/tools";

/** The tool could not check what it is there to check. That is never a pass. */
export class ToolError extends PalstreamError {
  override name = "ToolError";
}

/** Exits 0 if `main` gives true, 1 if it gives false, and 2 with one line if it cannot do its job. */
export async function runTool(main: (args: string[]) => boolean | Promise<boolean>): Promise<void> {
  try {
    process.exitCode = (await main(process.argv.slice(2))) ? 0 : 1;
  } catch (error) {
    const isUsage = String((error as NodeJS.ErrnoException).code).startsWith("ERR_PARSE_ARGS");
    if (!(error instanceof PalstreamError || isUsage)) throw error;
    console.error(`error: ${(error as Error).message.split("\n")[0]}`);
    process.exitCode = 2;
  }
}

export async function inScratchFolder<Result>(work: (folder: string) => Promise<Result>): Promise<Result> {
  const folder = mkdtempSync(join(tmpdir(), "palstream-"));
  try {
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Gives a short name for a value, which changes whenever the value does. */
export function digestOf(value: unknown): string {
  return createHash("sha256").update(JSON.stringify(value)).digest("hex").slice(0, 16);
}

export function cpuSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

export function describeViolation({ step, engine, rule, expected, found }: Violation): string {
  return `step ${step}, ${engine}, ${rule}: expected ${expected}; found ${found}`;
}

/** The value of a flag that takes a whole number from 1 to `most`. */
export function countFlag<Fallback>(
  flag: string,
  value: string | undefined,
  fallback: Fallback,
  most = 1e6,
): number | Fallback {
  if (value === undefined) return fallback;
  if (/^[1-9]\d*$/.test(value) && Number(value) <= most) return Number(value);
  throw new ToolError(`${flag} must be a whole number from 1 to ${most}; got ${JSON.stringify(value)}`);
}
