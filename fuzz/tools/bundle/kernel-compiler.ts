// Compiles a WebAssembly kernel from changed sources. That takes seconds, so each result is kept for later runs.

import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { digestOf, ToolError, WORK_FOLDER } from "../tool.js";
import { readSource, type Sources } from "./edits.js";
import { addCounters } from "./kernel-sites.js";

const COMPILER = "scan/base/webassembly/compile.mjs";
const COMPILER_VERSION = "node_modules/assemblyscript/package.json";

type Compile = (
  entry: string,
  flags: string[],
  edit: (source: string, path: string) => string,
) => Promise<Uint8Array>;

/** Lists `folder`/assembly/kernel.ts and all that it imports, by absolute path. */
export function kernelFiles(folder: string): string[] {
  const files = new Set([resolve(folder, "assembly/kernel.ts")]);
  for (const file of files) {
    for (const [, name] of readFileSync(file, "utf8").matchAll(/\bfrom "(\.[^"]*)";/g))
      files.add(resolve(dirname(file), `${name}.ts`));
  }
  return [...files];
}

export async function compileKernel(folder: string, sources: Sources): Promise<Buffer> {
  const files = kernelFiles(folder);
  const inputs = [...files, COMPILER, COMPILER_VERSION].map((file) => readSource(file, sources));
  const kept = join(WORK_FOLDER, `${digestOf(inputs)}.wasm`);
  if (existsSync(kept)) return readFileSync(kept);
  const { compile }: { compile: Compile } = await import(pathToFileURL(resolve(COMPILER)).href);
  const edit = (source: string, path: string): string =>
    sources.get(path)?.replaceAll("// @inline\n", "@inline\n") ?? source;
  const bytes = await compile(relative(".", files[0]), [], edit).catch(({ message }: Error) => {
    throw new ToolError(message.replace(/\s+/g, " ").slice(0, 600));
  });
  mkdirSync(WORK_FOLDER, { recursive: true });
  // Another process may be looking for the same file, and must not find half of it.
  writeFileSync(`${kept}.${process.pid}`, bytes);
  renameSync(`${kept}.${process.pid}`, kept);
  return Buffer.from(bytes);
}

export interface CountedKernel {
  readonly bytes: Buffer;
  /** What each counter stands for. */
  readonly sites: readonly string[];
}

/** Compiles the kernel with counters, which are numbered from `first`. */
export async function compileCounted(folder: string, edited: Sources, first: number): Promise<CountedKernel> {
  const sites: string[] = [];
  const counted = new Map<string, string>();
  for (const file of kernelFiles(folder)) {
    const added = addCounters(readSource(file, edited), relative(".", file), first + sites.length);
    sites.push(...added.sites);
    counted.set(file, added.code);
  }
  return { bytes: await compileKernel(folder, counted), sites };
}
