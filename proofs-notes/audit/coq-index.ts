// Finds the file in which each Coq theorem is stated, so that the audit page can link to it.

import { readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";

/** From each final theorem's name to its file's path from the repository's root. */
export function theoremFiles(root: string): Map<string, string> {
  const folder = "proofs-notes/coq";
  const files = new Map<string, string>();
  const names = readdirSync(join(root, folder), { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".v"))
    .map((file) => file.replaceAll(sep, "/"))
    .sort();
  // The top folder comes last, so that a final statement wins over a theorem of the same name below it.
  for (const name of [...names, ...names.filter((file) => !file.includes("/"))]) {
    const source = readFileSync(join(root, folder, name), "utf8");
    for (const [, theorem] of source.matchAll(/^Theorem (\w+)/gm)) files.set(theorem, `${folder}/${name}`);
  }
  return files;
}
