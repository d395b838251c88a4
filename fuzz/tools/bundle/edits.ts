// Applies edits to a copy of the source. Faults are planted this way, so that shipped code needs no switch for them.

import { existsSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { ToolError } from "../tool.js";

/** Replaces the one occurrence of `find` in a source file. */
export interface Edit {
  readonly file: string;
  readonly find: string;
  readonly replace: string;
}

/** The texts that stand in for some source files, by absolute path. */
export type Sources = ReadonlyMap<string, string>;

export function readSource(path: string, sources: Sources): string {
  return sources.get(resolve(path)) ?? readFileSync(path, "utf8");
}

/** An edit that no longer applies is an error. */
export function editedSources(edits: readonly Edit[]): Sources {
  const edited = new Map<string, string>();
  for (const { file, find, replace } of edits) {
    if (!existsSync(file)) throw new ToolError(`${file} does not exist`);
    const pieces = readSource(file, edited).split(find);
    if (pieces.length !== 2) {
      throw new ToolError(
        `${file} must hold ${JSON.stringify(find)} once, but has it ${pieces.length - 1} times`,
      );
    }
    edited.set(resolve(file), pieces.join(replace));
  }
  return edited;
}
