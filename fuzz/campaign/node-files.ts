// This file stores saved cases on disk, and loads them.

import { isUtf8 } from "node:buffer";
import { createHash } from "node:crypto";
import { mkdir, readdir, readFile, stat, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { InputError } from "../../core/errors.js";
import { decodeSaved, encodeSaved, type SavedCase } from "./saved.js";

/** The name comes from the content, so shards can share a folder and no other failure is overwritten. */
export async function saveFailure(saved: SavedCase, folder: string): Promise<string> {
  const content = encodeSaved(saved);
  const file = join(folder, `${createHash("sha256").update(content).digest("hex").slice(0, 12)}.json`);
  await mkdir(folder, { recursive: true });
  await writeFile(file, content);
  return file;
}

export async function loadFailure(file: string): Promise<SavedCase> {
  const bytes = await readFile(file).catch((error: Error) => {
    throw new InputError(`cannot read ${file}: ${error.message}`);
  });
  if (!isUtf8(bytes)) throw new InputError(`${file} is damaged, or is no saved failure: it is not UTF-8`);
  return decodeSaved(bytes.toString(), file);
}

/** Returns the `.json` files in a folder and below it, in the order of their names, or else the path itself. */
export async function savedFilesAt(path: string): Promise<string[]> {
  const isFolder = await stat(path).then(
    (stats) => stats.isDirectory(),
    () => false,
  );
  if (!isFolder) return [path];
  const entries = await readdir(path, { withFileTypes: true }).catch((error: Error) => {
    throw new InputError(`cannot read ${path}: ${error.message}`);
  });
  const names = entries
    .filter((entry) => entry.isDirectory() || entry.name.endsWith(".json"))
    .map(({ name }) => name);
  return (await Promise.all(names.sort().map((name) => savedFilesAt(join(path, name))))).flat();
}
