// Lists every source of faults. To add a kind of fault, write a function that makes them and add a row here.

import { readdirSync } from "node:fs";
import type { Fault } from "../fault.js";
import { cutsIn } from "../generate/cuts.js";
import { readSourceFile, type SourceFile } from "../generate/places.js";
import { slipsIn } from "../generate/slips.js";
import type { Target } from "../hunt/trials.js";
import { ANSWER_FAULTS } from "./answers.js";
import { PAPER_FAULTS } from "./paper.js";
import { REALTIME_FAULTS } from "./realtime.js";
import { SECTION_4_FAULTS } from "./section-4.js";
import { SECTION_5_FAULTS } from "./section-5.js";
import { SLOW_FAULTS } from "./too-slow.js";

export const HUNTER_NAMES = ["cases", "corpus", "campaign", "jsfuzz", "cost"] as const;
export type HunterName = (typeof HUNTER_NAMES)[number];

export interface FaultSource {
  readonly name: string;
  faults(): Fault[];
  /** Whose cases are run against these faults. */
  readonly target: Target;
  /** Each of these must catch each fault. */
  readonly hunters: readonly HunterName[];
  /** Nobody has judged its survivors, so it is left out of a run unless it is asked for by name. */
  readonly isOptional?: boolean;
}

/** Lists the sources that lie directly in these folders, without generated files and what only tests use. */
function filesIn(...folders: string[]): string[] {
  return folders.flatMap((folder) =>
    readdirSync(folder)
      .filter((name) => /(?<!\.test|-bytes|for-tests)\.ts$/.test(name))
      .sort()
      .map((name) => `${folder}/${name}`),
  );
}

function generated(
  name: string,
  target: Target,
  generate: (file: SourceFile) => Fault[],
  files: () => string[],
): FaultSource {
  return {
    name,
    target,
    hunters: ["cases"],
    faults: () => files().flatMap((file) => generate(readSourceFile(file))),
  };
}

/** The long cases of `--exact` have a few hundred thousand symbols, so positions are cut to 16 bits. */
function sumsCutIn(file: SourceFile): Fault[] {
  return cutsIn(file).filter(({ name }) => /«.* [-+] .*».* cut to 16 bits$/.test(name));
}

const optimized = () => filesIn("optimized");
const realtime = () => filesIn("scan/realtime", "scan/realtime/assembly");
const exact = () => [
  ...filesIn("scan/exact").filter((file) => !/\/(twin|circle)\.ts$/.test(file)),
  ...["scan/base/field.ts", "scan/base/ring.ts"],
];
/** The code of `list` that measures hits, puts them in order, holds the text, and runs in the kernel. */
const list = () => [
  ...["hits", "lister", "arms/run", "candidates/queue", "text/plane"].map((name) => `scan/list/${name}.ts`),
  ...filesIn("scan/list/assembly").filter((file) => !file.endsWith("kernel.ts")),
];
/** The rest of `list`. Much of it chooses between ways to the same hits, so many of its faults change only the time. */
const listSearch = () =>
  filesIn(...["text", "arms", "candidates", "threads"].map((part) => `scan/list/${part}`)).filter(
    (file) => !list().includes(file) && !/(archive|helpers)\.ts$/.test(file),
  );

export const SOURCES: readonly FaultSource[] = [
  {
    name: "listed",
    target: "engines",
    hunters: ["corpus", "jsfuzz"],
    faults: () => [
      ...PAPER_FAULTS,
      ...SECTION_4_FAULTS,
      ...SECTION_5_FAULTS,
      ...ANSWER_FAULTS,
      ...REALTIME_FAULTS,
    ],
  },
  { name: "too-slow", target: "engines", hunters: ["cost"], faults: () => SLOW_FAULTS },
  generated("optimized-slips", "optimized", slipsIn, optimized),
  generated("optimized-scale", "optimized", cutsIn, optimized),
  generated("realtime-scale", "realtime", cutsIn, realtime),
  generated("exact-slips", "exact", slipsIn, exact),
  generated("exact-scale", "long exact", sumsCutIn, exact),
  generated("list-slips", "list", slipsIn, list),
  { ...generated("list-search-slips", "list", slipsIn, listSearch), isOptional: true },
  { ...generated("realtime-slips", "realtime", slipsIn, realtime), isOptional: true },
  { ...generated("reference-slips", "engines", slipsIn, () => filesIn("reference")), isOptional: true },
];
