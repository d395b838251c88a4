// This file defines what every stage of `npm run prove` is given.

import type { Shell } from "./shell.js";
import type { ReadSource } from "./translate/source.js";

export interface ProveOptions {
  /** The proofs-notes folder, the folder to build in, and a shell that works in the latter. */
  readonly notes: string;
  readonly build: string;
  readonly shell: Shell;
  /** Reads the project's TypeScript. */
  readonly read: ReadSource;
  /** The folder of the fuzzer's corpus. */
  readonly corpus: string;
  /** Picks the fresh texts, and the sample of faults. */
  readonly seed: number;
  /** Replaces the stored answers and the printed machine, where they would otherwise be checked. */
  readonly update: boolean;
  /** Plants this many generated faults in the proved TypeScript, in place of the checks. */
  readonly faults?: number;
  readonly report: (line: string) => void;
}
