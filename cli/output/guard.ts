// This file keeps a command from destroying a file. Every flag that writes a file goes through `claimOutput`.
// Files are compared by device and inode, so links and paths such as /dev/stdin cannot hide that two are the same.

import { type BigIntStats, closeSync, fstatSync, openSync, readSync, statSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import { CommanderError } from "commander";
import { OptionError, PalstreamError } from "../../core/errors.js";
import { EXIT_BAD_INPUT, type Terminal } from "./terminal.js";

/** A kind of file that palstream writes. */
export interface FileKind {
  /** What messages call it, such as "page". */
  readonly name: string;
  /** Matches the first 4 KiB of such a file, as this release or any earlier one wrote it. */
  readonly start: RegExp;
}

/** The paths that a command reads. `-` and `undefined` stand for standard input. */
type InputPaths = readonly (string | undefined)[];

export interface OutputRequest {
  /** The flag that named the file, such as `--html`. */
  readonly flag: string;
  /** `-` is standard output. */
  readonly path: string;
  readonly kind: FileKind;
  /** Standard input need not be listed, because it is always protected. */
  readonly reads: InputPaths;
  /** Whether the user gave `--force`, which allows a file of another kind to be replaced. */
  readonly force?: boolean;
}

const START_BYTES = 4096;

/** Gives nothing for a file that cannot be examined. Whoever then opens it reports the cause. */
function statsOf(file: string | number | undefined): BigIntStats | undefined {
  if (file === undefined) return undefined;
  try {
    return typeof file === "number" ? fstatSync(file, { bigint: true }) : statSync(file, { bigint: true });
  } catch {
    return undefined;
  }
}

/** The name of the input that is the same file as `output`. A terminal or /dev/null may serve as both. */
function inputThatIs(output: BigIntStats, reads: InputPaths, terminal: Terminal): string | undefined {
  // Some file systems give every file the inode 0.
  if (output.isCharacterDevice() || output.isSocket() || output.ino === 0n) return undefined;
  for (const path of reads) {
    const isStdin = path === undefined || path === "-";
    const input = statsOf(isStdin ? terminal.stdin.fd : path);
    if (input?.ino === output.ino && input.dev === output.dev) return isStdin ? "standard input" : path;
  }
  return undefined;
}

/** Refuses to run where the shell sends the command's output into one of its inputs, as with `>> a.fa`. */
export function refusePrintingIntoInput(reads: InputPaths, terminal: Terminal): void {
  for (const stream of ["stderr", "stdout"] as const) {
    const output = statsOf(terminal[stream].fd);
    if (!output?.isFile()) continue;
    const input = inputThatIs(output, reads, terminal);
    if (input === undefined) continue;
    // Even the message would be added to the user's data, so only the exit code can tell of this refusal.
    if (stream === "stderr" && output.size > 0) throw new CommanderError(EXIT_BAD_INPUT, "palstream", "");
    throw new OptionError(
      `the output is redirected into the same file as ${input}, which is also an input; send it elsewhere`,
    );
  }
}

/** A file that cannot be read counts as one of another kind. */
function isOfKind(path: string, kind: FileKind): boolean {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, "r");
    const start = Buffer.alloc(START_BYTES);
    return kind.start.test(start.toString("utf8", 0, readSync(descriptor, start, 0, START_BYTES, 0)));
  } catch {
    return false;
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

function requireWritable({ flag, path, kind, reads, force }: OutputRequest, terminal: Terminal): void {
  const output = statsOf(path);
  if (output === undefined || output.isDirectory()) return;
  const input = inputThatIs(output, [...reads, "-"], terminal);
  if (input !== undefined) {
    const which = input === path ? "an input" : `the same file as ${input}`;
    throw new OptionError(`${flag} would overwrite ${path}, which is ${which}; name another file`);
  }
  if (force || !output.isFile() || output.size === 0n || isOfKind(path, kind)) return;
  throw new OptionError(
    `${flag} would overwrite ${path}, which is not a ${kind.name} that palstream wrote; ` +
      "name another file, or give --force",
  );
}

/**
 * Checks that a file may be written, and returns the function that writes it. Call this before the work starts, so
 * that a refusal comes at once. The file is checked again when it is written, and is untouched until then.
 */
export function claimOutput(request: OutputRequest, terminal: Terminal): (content: string) => Promise<void> {
  if (request.path === "-") {
    refusePrintingIntoInput(request.reads, terminal);
    return async (content) => void terminal.stdout.write(content);
  }
  requireWritable(request, terminal);
  return async (content) => {
    requireWritable(request, terminal);
    await writeFile(request.path, content).catch((error: Error) => {
      throw new PalstreamError(`cannot write the ${request.kind.name}: ${error.message}`);
    });
  };
}
