// This file plants faults in the proved TypeScript, translates each faulty version, and sees whether a proof fails.
// The source files are never touched: a fault exists only in memory and in a copy of the build folder.

import { Dice } from "../../../fuzz/cases/families/dice.js";
import { cutsIn } from "../../../fuzz/tools/faults/generate/cuts.js";
import { readSourceFile } from "../../../fuzz/tools/faults/generate/places.js";
import { slipsIn } from "../../../fuzz/tools/faults/generate/slips.js";
import { make } from "../build.js";
import { ProofError, type Shell } from "../shell.js";
import type { ReadSource } from "../translate/source.js";
import { translate } from "../translate/translate.js";
import { translatedFiles } from "./modules.js";
import { PROVED } from "./proved.js";

export interface CodeFault {
  readonly name: string;
  readonly path: string;
  faultyText(): string;
}

const COMMENTS = /\/\/.*|\/\*[\s\S]*?\*\//g;

/** Each new build is tried on these. No text that a test could afford shows the first, and no answer shows the second. */
const LISTED = [
  {
    name: "a distance that is cut to 32 bits",
    path: "reference/landmarks.ts",
    edit: [/(\w+)\s*-\s*(\w+)\s*</, "(($1 - $2) >>> 0) <"],
  },
  {
    name: "a test for a landmark that is made twice",
    path: "reference/engine.ts",
    edit: [/isLandmark\s*\([^()]*\)/, "$& && $&"],
  },
] as const;

export function listedFaults(read: ReadSource): CodeFault[] {
  return LISTED.map(({ name, path, edit }) => ({
    name,
    path,
    faultyText: () => read(path).replaceAll(COMMENTS, "").replace(edit[0], edit[1]),
  }));
}

/** The fault runner's slips, and its cuts to 32 bits, that lie in translated code, in an order that the seed fixes. */
export function generatedFaults(read: ReadSource, seed: number): CodeFault[] {
  const { definitions } = translate(PROVED, read);
  const faults = [...new Set(definitions.map(({ path }) => path))].flatMap((path) => {
    const file = readSourceFile(path, read(path));
    const isTranslated = ({ node }: (typeof file.nodes)[number]): boolean =>
      definitions.some((each) => each.path === path && each.start <= node.start && node.end <= each.end);
    const proved = { ...file, nodes: file.nodes.filter(isTranslated) };
    return [...slipsIn(proved), ...cutsIn(proved).filter(({ name }) => name.endsWith("32 bits"))].map(
      ({ name, plant }) => ({ name, path, faultyText: () => [...plant().values()][0] }),
    );
  });
  const dice = new Dice(seed);
  return faults
    .map((fault) => ({ fault, order: dice.below(2 ** 32) }))
    .sort((one, other) => one.order - other.order)
    .map(({ fault }) => fault);
}

export type Verdict =
  "fails a proof" | "makes a proof run out of time" | "is refused by the translator" | "survives";

/** `copy` works in a copy of the finished build. A failure anywhere but in a proof is thrown, as it shows nothing. */
export function judge(copy: Shell, read: ReadSource, { path, faultyText }: CodeFault): Verdict {
  let files: Map<string, string>;
  try {
    files = translatedFiles((each) => (each === path ? faultyText() : read(each)));
  } catch (error) {
    if (error instanceof ProofError) return "is refused by the translator";
    throw error;
  }
  for (const [file, text] of files) if (copy.read(file) !== text) copy.write(file, text);
  try {
    make(copy, ["CodeTheorems.vo"]);
    return "survives";
  } catch (error) {
    const failure =
      error instanceof ProofError && /File "\.\/Code[\w/]*\.v".*\nError:\s*(\w*)/.exec(error.message);
    if (!failure) throw error;
    return failure[1] === "Timeout" ? "makes a proof run out of time" : "fails a proof";
  }
}
