// Defines what a fault is, and the short form in which the listed ones are written.

import { type Edit, editedSources, type Sources } from "../bundle/edits.js";
import type { Check } from "../cost/checks.js";
import type { Switch } from "./generate/switch.js";

export interface Fault {
  /** Names no line number, so that it stays the same when other code changes. */
  readonly name: string;
  /** The file that it changes, from the root of the repository. */
  readonly file: string;
  /** Gives the text of that file with the fault in it. Nothing is written to the working tree. */
  plant(): Sources;
  /** Many generated faults share one build, in which each is turned on in turn. Others need a build of their own. */
  readonly switch?: Switch;
  /** For a fault that only wastes time or memory: the check of `npm run cost` that must notice. */
  readonly check?: Check;
}

export function listedFault(name: string, ...edits: Edit[]): Fault {
  return { name, file: edits[0].file, plant: () => editedSources(edits) };
}

/** Makes the faults of one file, each from its name, the text to find and the text to put there. */
export function faultsIn(file: string, ...faults: [name: string, find: string, replace: string][]): Fault[] {
  return faults.map(([name, find, replace]) => listedFault(name, { file, find, replace }));
}
