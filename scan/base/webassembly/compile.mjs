// This file compiles an AssemblyScript kernel to WebAssembly, in memory.

import { existsSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import asc from "assemblyscript/asc";

const FLAGS = [
  "--runtime",
  "stub",
  "--enable",
  "simd",
  "--noAssert",
  "--use",
  "abort=",
  "--outFile",
  "kernel.wasm",
];

/**
 * @param {string} entry The kernel's main source file.
 * @param {string[]} flags More flags for the compiler.
 * @param {(source: string, path: string) => string} edit Tests use it to instrument each source file.
 * @returns {Promise<Uint8Array>}
 */
export async function compile(entry, flags, edit = (source) => source) {
  let binary;
  // The compiler may ask for a file once for each import of it, and `edit` must see it only once.
  const sources = new Map();
  const { error, stderr } = await asc.main([entry, ...FLAGS, ...flags], {
    readFile(name, directory) {
      const path = resolve(directory, name);
      if (!existsSync(path)) return null;
      // A decorator on a function is not TypeScript, so the sources keep theirs in comments.
      const source = readFileSync(path, "utf8").replaceAll("// @inline\n", "@inline\n");
      if (!sources.has(path)) sources.set(path, edit(source, path));
      return sources.get(path);
    },
    writeFile(_name, contents) {
      binary = contents;
    },
  });
  if (error) throw new Error(`${entry} does not compile: ${error.message}\n${stderr}`);
  return binary;
}
