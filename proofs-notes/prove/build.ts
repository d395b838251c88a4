// This file keeps the build folder up to date, and compiles only the Coq files that a change can affect.

import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { dirname, join } from "node:path";
import { requireLibraries, type Shell } from "./shell.js";

/** Each Coq process takes up to half a gigabyte. */
const MOST_JOBS = 4;

/** Records the compiled files that have passed every check. */
const CHECKED = "checked.json";

const filesIn = (folder: string): string[] =>
  readdirSync(folder, { recursive: true, encoding: "utf8" }).map((file) => file.replaceAll("\\", "/"));

/** The text of each file that is written by hand, by its path. */
export function sourceFiles(folder: string): Map<string, string> {
  const files = filesIn(folder).filter((file) => /\.(v|ml)$|^_CoqProject$/.test(file));
  return new Map(files.map((file) => [file, readFileSync(join(folder, file), "utf8")]));
}

/** A file whose text is the same keeps its time, so `make` leaves it and all that rests on it alone. */
export function writeChanged(build: string, files: ReadonlyMap<string, string>): void {
  for (const [file, text] of files) {
    const path = join(build, file);
    mkdirSync(dirname(path), { recursive: true });
    if (!existsSync(path) || readFileSync(path, "utf8") !== text) writeFileSync(path, text);
  }
}

export function make(shell: Shell, targets: readonly string[] = []): void {
  shell.run("make", ["--silent", `--jobs=${Math.min(MOST_JOBS, availableParallelism())}`, ...targets]);
}

/** Compiles the files, and returns the names of their modules. */
export function buildProofs(build: string, shell: Shell, files: ReadonlyMap<string, string>): string[] {
  mkdirSync(build, { recursive: true });
  const version = shell.run("coqc", ["--version"]);
  requireLibraries(shell);
  const proofs = [...files.keys()].filter((file) => file.endsWith(".v")).sort();
  const wasBuiltBy = existsSync(join(build, "version")) && shell.read("version");
  // A compiled file whose source is gone must not go on satisfying the files that require it.
  for (const file of filesIn(build).filter((each) => /\.vo?$/.test(each))) {
    if (wasBuiltBy !== version || !files.has(file.replace(/o$/, ""))) rmSync(join(build, file));
  }
  writeChanged(build, new Map([...files, ["version", version]]));
  shell.run("coq_makefile", ["-f", "_CoqProject", ...proofs, "-o", "Makefile"]);
  make(shell);
  return proofs.map((file) => file.slice(0, -".v".length).replaceAll("/", "."));
}

/** Calls `check` with the modules that were compiled anew since it last returned. */
export function checkChanged(
  build: string,
  modules: readonly string[],
  check: (changed: string[]) => void,
): void {
  const record = join(build, CHECKED);
  const before = existsSync(record) ? JSON.parse(readFileSync(record, "utf8")) : {};
  const digestOf = (module: string): string =>
    createHash("sha256")
      .update(readFileSync(join(build, `${module.replaceAll(".", "/")}.vo`)))
      .digest("hex");
  const now = Object.fromEntries(modules.map((module) => [module, digestOf(module)]));
  check(modules.filter((module) => before[module] !== now[module]));
  writeFileSync(record, JSON.stringify(now));
}

/** Lets `use` spoil a copy of the build, which keeps the files' times and so needs no compiling. */
export function withCopy<Result>(build: string, shell: Shell, use: (copy: Shell) => Result): Result {
  const copy = `${build}-planted`;
  rmSync(copy, { recursive: true, force: true });
  shell.run("cp", ["-Rp", build, copy]);
  try {
    return use(shell.in(copy));
  } finally {
    rmSync(copy, { recursive: true, force: true });
  }
}
