// Where each Coq theorem is stated, so that the audit page can link to it.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** From each final theorem's name to its file's path from the repository's root. */
export function theoremFiles(root: string): Map<string, string> {
  const folder = "proofs-notes/coq";
  const files = new Map<string, string>();
  for (const name of readdirSync(join(root, folder))
    .filter((file) => file.endsWith(".v"))
    .sort()) {
    const source = readFileSync(join(root, folder, name), "utf8");
    for (const [, theorem] of source.matchAll(/^Theorem (\w+)/gm)) files.set(theorem, `${folder}/${name}`);
  }
  return files;
}
